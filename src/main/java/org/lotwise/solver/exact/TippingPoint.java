package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The price of one limit at which the items' best lines, at one base cycle, go from exceeding the limit to fitting in
 * it. The item whose use jumps furthest there is the one that the relaxation takes only in part.
 */
final class TippingPoint {
    private static final double FIRST_NUDGE = 1e-3;
    private static final double PRECISION = 1e-6;
    private static final double LOWEST_PRICE = 1e-30;
    private static final double HIGHEST_PRICE = 1e100;

    private final Problem problem;
    private final double cycle;
    private final DoubleFunction<Prices> pricesAt;
    private final ToDoubleFunction<Line> use;
    private List<Line> exceeding = List.of();
    private List<Line> fitting = List.of();
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private int item;
    private double jump;

    private TippingPoint(Problem problem, double cycle, DoubleFunction<Prices> pricesAt, ToDoubleFunction<Line> use) {
        this.problem = problem;
        this.cycle = cycle;
        this.pricesAt = pricesAt;
        this.use = use;
    }

    /** The one with the larger jump, of the capacity's and the budget's. It offers the plans that fit on the way. */
    static TippingPoint near(Problem problem, double cycle, Prices prices, Incumbent incumbent, Meter meter) {
        TippingPoint volume = new TippingPoint(
                problem,
                cycle,
                price -> new Prices(price, prices.spend()),
                line -> line.curve().volume(cycle));
        volume.find(prices.volume(), incumbent, meter);
        double volumePrice = volume.fitting.isEmpty() ? prices.volume() : volume.high;
        TippingPoint spend = new TippingPoint(
                problem,
                cycle,
                price -> new Prices(volumePrice, price),
                line -> line.curve().spend(cycle));
        spend.find(prices.spend(), incumbent, meter);
        return volume.jump >= spend.jump ? volume : spend;
    }

    /** The jump in use at its price: about the most that taking the item in part hides. 0 if nothing tips. */
    double jump() {
        return jump;
    }

    /** Parts the item's lines on the two sides. */
    List<Restriction> restrictions(@Nullable Restriction earlier) {
        return Restriction.parting(problem, item, exceeding.get(item), fitting.get(item), earlier);
    }

    private void find(double guess, Incumbent incumbent, Meter meter) {
        if (!probe(0) || high == 0) {
            return;
        }
        double price = guess > 0 ? guess : FIRST_NUDGE * incumbent.cost();
        double factor = 1 + FIRST_NUDGE;
        while (high > low * (1 + PRECISION) && price > LOWEST_PRICE && price < HIGHEST_PRICE) {
            meter.add(problem.items().size());
            if (meter.mustStop() || !probe(price)) {
                return;
            }
            price = low == 0 ? high / factor : Double.isInfinite(high) ? low * factor : Math.sqrt(low * high);
            factor = Math.min(1e6, Math.pow(factor, 4));
        }
        for (int i = 0; i < fitting.size(); i++) {
            double its = high * (use.applyAsDouble(exceeding.get(i)) - use.applyAsDouble(fitting.get(i)));
            if (its > jump) {
                jump = its;
                item = i;
            }
        }
        if (!fitting.isEmpty()) {
            incumbent.offer(fitting);
        }
    }

    /** Narrows the bracket by one price. Returns false if some item has no line at this cycle. */
    private boolean probe(double price) {
        Prices prices = pricesAt.apply(price);
        List<Line> lines = new ArrayList<>(problem.items().size());
        double used = 0;
        for (List<Tier> tiers : problem.items()) {
            Line line = Line.best(tiers, cycle, prices, 1, 1);
            if (line == null) {
                return false;
            }
            lines.add(line);
            used += use.applyAsDouble(line);
        }
        if (used > 1) {
            low = price;
            exceeding = lines;
        } else {
            high = price;
            fitting = lines;
        }
        return true;
    }
}
