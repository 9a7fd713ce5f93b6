package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The knapsack's critical item, which the relaxation takes only in part. At some dual price the items' best lines, at one
 * base cycle, go from exceeding a limit to fitting in it; the critical item is the one whose use jumps furthest there.
 */
final class CriticalItem {
    private static final double FIRST_NUDGE = 1e-3;
    private static final double PRECISION = 1e-6;
    private static final double LOWEST_PRICE = 1e-30;
    private static final double HIGHEST_PRICE = 1e100;

    private final SearchSpace space;
    private final double cycle;
    private final DoubleFunction<DualPrices> pricesAt;
    private final ToDoubleFunction<Line> use;
    private List<Line> exceeding = List.of();
    private List<Line> fitting = List.of();
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private int item;
    private double jump;

    private CriticalItem(
            SearchSpace space, double cycle, DoubleFunction<DualPrices> pricesAt, ToDoubleFunction<Line> use) {
        this.space = space;
        this.cycle = cycle;
        this.pricesAt = pricesAt;
        this.use = use;
    }

    /**
     * Finds the critical item of the capacity and that of the budget, and returns the one whose use jumps more.
     * Feasible plans that it meets are offered to the incumbent.
     */
    static CriticalItem near(SearchSpace space, double cycle, DualPrices prices, Incumbent incumbent, WorkBudget work) {
        CriticalItem volume = new CriticalItem(
                space,
                cycle,
                price -> new DualPrices(price, prices.spend()),
                line -> line.curve().volume(cycle));
        volume.find(prices.volume(), incumbent, work);
        double volumePrice = volume.fitting.isEmpty() ? prices.volume() : volume.high;
        CriticalItem spend = new CriticalItem(
                space,
                cycle,
                price -> new DualPrices(volumePrice, price),
                line -> line.curve().spend(cycle));
        spend.find(prices.spend(), incumbent, work);
        return volume.jump >= spend.jump ? volume : spend;
    }

    /**
     * The jump in use times the dual price: about how much the bound loses by taking the item in part. 0 if there is
     * no critical item.
     */
    double jump() {
        return jump;
    }

    /** Branches that separate the item's line before the jump from its line after it. */
    List<Branching> branchings(@Nullable Branching earlier) {
        return Branching.parting(space, item, exceeding.get(item), fitting.get(item), earlier);
    }

    private void find(double guess, Incumbent incumbent, WorkBudget work) {
        if (!probe(0) || high == 0) {
            return;
        }
        double price = guess > 0 ? guess : FIRST_NUDGE * incumbent.cost();
        double factor = 1 + FIRST_NUDGE;
        while (high > low * (1 + PRECISION) && price > LOWEST_PRICE && price < HIGHEST_PRICE) {
            work.spend(space.items().size());
            if (work.mustStop() || !probe(price)) {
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
        DualPrices prices = pricesAt.apply(price);
        List<Line> lines = new ArrayList<>(space.items().size());
        double used = 0;
        for (List<OpenPiece> pieces : space.items()) {
            Line line = Line.best(pieces, cycle, prices, 1, 1);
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
