package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The lines that a plan below the cutoff can still use. Forcing a line on its item raises the relaxation's bound; the
 * line is left out if that reaches the cutoff or, when there are too many, if others raise it less.
 */
final class Core {
    private static final double TIE = 1e-13;

    private final Relaxation relaxation;
    private final Prices prices;
    private final int mostRivals;
    private final double bound;
    private final double tied;
    private final List<List<Option>> options = new ArrayList<>();
    private final PriorityQueue<Double> rivalBounds = new PriorityQueue<>(Comparator.reverseOrder());
    private double threshold;
    private double leftOut = Double.POSITIVE_INFINITY;

    /**
     * A line that is still open.
     *
     * @param curve its curve on the cycles at which it holds
     * @param bound no plan with this line costs less
     */
    record Option(Line line, Curve curve, double bound) {}

    /** Keeps each item's best line, and of the others about mostRivals in all; none at all if it is told to stop. */
    Core(Relaxation relaxation, Prices prices, double cutoff, int mostRivals, Meter meter) {
        this.relaxation = relaxation;
        this.prices = prices;
        this.mostRivals = mostRivals;
        bound = relaxation.evaluate(prices).value();
        tied = bound + TIE * (Math.abs(bound) + prices.credit());
        threshold = cutoff;
        List<List<Tier>> items = relaxation.problem().items();
        for (int item = 0; item < items.size(); item++) {
            if (meter.mustStopAfter(items.get(item).size())) {
                threshold = Double.NEGATIVE_INFINITY;
            }
            List<Option> open = new ArrayList<>(2);
            for (Tier tier : items.get(item)) {
                list(tier, relaxation.low().without(item), relaxation.high().without(item), open);
            }
            open.sort(Comparator.comparingDouble(Option::bound));
            for (int rival = 1; rival < open.size(); rival++) {
                count(open.get(rival).bound());
            }
            options.add(open);
        }
        options.forEach(open -> open.removeIf(option -> leaveOut(option.bound())));
    }

    Relaxation relaxation() {
        return relaxation;
    }

    Prices prices() {
        return prices;
    }

    /** The relaxation's bound at the prices. */
    double bound() {
        return bound;
    }

    /** For each item its open lines, the most promising first. */
    List<List<Option>> options() {
        return options;
    }

    /** No plan that uses a line outside the core costs less. */
    double leftOut() {
        return leftOut;
    }

    /** Tied lines are not counted: among many equal items the right mix can be far from any one choice. */
    private void count(double forced) {
        if (forced > tied && forced < threshold) {
            rivalBounds.add(forced);
            if (rivalBounds.size() > mostRivals) {
                threshold = Math.min(threshold, rivalBounds.remove() + TIE * Math.abs(forced));
            }
        }
    }

    private boolean leaveOut(double forced) {
        if (forced < threshold) {
            return false;
        }
        leftOut = Math.min(leftOut, forced);
        return true;
    }

    /** Walks outwards from the ideal multiplier; the priced cost only rises that way. */
    private void list(Tier tier, double restLow, double restHigh, List<Option> open) {
        double rest = Math.min(restLow, restHigh);
        if (leaveOut(rest + tier.floor(prices))) {
            return;
        }
        double from = relaxation.low().cycle;
        double to = relaxation.high().cycle;
        double first = tier.first(to);
        Curve curve = tier.curve();
        // Past the unpriced ideal, a smaller multiplier costs no more and uses less.
        double last = Math.min(tier.last(from), Math.max(tier.first(from), Math.ceil(curve.ideal(Prices.FREE) / from)));
        double ideal = Curve.clamp(curve.ideal(prices), curve.from(), curve.to());
        double start = Curve.clamp(Math.floor(ideal / to), first - 1, last);
        double restSlope = to > from ? (restHigh - restLow) / (to - from) : 0;
        for (int direction = -1; direction <= 1 && first <= last; direction += 2) {
            double multiplier = direction < 0 ? start : start + 1;
            for (int walked = 0; multiplier >= first && multiplier <= last; walked++, multiplier += direction) {
                double onwards = rest + curve.priced(prices, Curve.clamp(ideal, multiplier * from, multiplier * to));
                if (leaveOut(onwards) || walked > mostRivals) {
                    leftOut = Math.min(leftOut, onwards);
                    break;
                }
                Line line = new Line(tier, multiplier);
                Curve held = line.curve().within(from, to);
                double forced = Curve.least(held.a(), held.slope(prices) + restSlope, held.from(), held.to())
                        + held.c()
                        + prices.spend() * held.spendFixed()
                        + (restLow - restSlope * from);
                if (held.from() <= held.to() && !leaveOut(forced)) {
                    open.add(new Option(line, held, forced));
                }
            }
        }
    }
}
