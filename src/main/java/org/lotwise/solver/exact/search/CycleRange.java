package org.lotwise.solver.exact.search;

import java.util.List;

/**
 * The base cycles in [from, to].
 *
 * @param step if above 0, only its whole multiples count, and both ends are among them
 */
public record CycleRange(double from, double to, double step) {
    private static final double ROUNDING = 1e-15;

    public static CycleRange only(double cycle) {
        return new CycleRange(cycle, cycle, 0);
    }

    /** Those of them in [low, high], which may be none. */
    public CycleRange within(double low, double high) {
        double first = Math.max(from, low);
        double last = Math.min(to, high);
        return step > 0
                ? new CycleRange(
                        step * Math.ceil(first / step * (1 - ROUNDING)),
                        step * Math.floor(last / step * (1 + ROUNDING)),
                        step)
                : new CycleRange(first, last, 0);
    }

    public boolean isEmpty() {
        return from > to;
    }

    /** to/from − 1. */
    public double width() {
        return (to - from) / from;
    }

    public boolean canSplit() {
        return width() > 4 * ROUNDING;
    }

    double middle() {
        return Curve.clamp(atOrBelow(Math.sqrt(from * to)), from, to);
    }

    public List<CycleRange> halves() {
        double middle = middle();
        return List.of(new CycleRange(from, middle, step), within(middle + step, to));
    }

    /** The cheapest of them on a plan's curve that keeps the limits; NaN if none does. */
    double best(Curve plan) {
        CycleRange allowed = within(plan.from(), plan.longest(1, 1));
        if (allowed.isEmpty()) {
            return Double.NaN;
        }
        double below = Curve.clamp(atOrBelow(plan.ideal(DualPrices.ZERO)), allowed.from, allowed.to);
        double above = Math.min(below + step, allowed.to);
        return plan.cost(above) < plan.cost(below) ? above : below;
    }

    private double atOrBelow(double cycle) {
        return step > 0 ? step * Math.floor(cycle / step) : cycle;
    }
}
