package org.lotwise.cost;

/**
 * Finds T*, the cheapest allowed base cycle for fixed suppliers and multipliers. On each segment between breakpoints
 * the best T is √(a/b), clamped to what the segment and the limits allow; in the paper's model that comes to its rule
 * of T₀, T₁ and the breakpoints between them.
 *
 * <p>A search allocates nothing, so a heuristic can use it as its fitness. Not thread-safe: make one a thread.
 */
public final class CycleSearch {

    private final SegmentWalk walk;
    private final double step;
    private final double budget;
    private double bestCycle;
    private double bestCost;
    private double excess;

    public CycleSearch(CostModel model) {
        walk = new SegmentWalk(model);
        step = model.cycleStep();
        budget = model.budget();
    }

    /** The cost at T*; infinite if no T is allowed. */
    public double search(int[] offers, long[] multipliers) {
        for (int i = 0; i < offers.length; i++) {
            walk.choose(i, offers[i], multipliers[i]);
        }
        return search();
    }

    /** The cost at T*; infinite if no T is allowed. */
    public double search(Selection selection) {
        walk.choose(selection);
        return search();
    }

    /** T* of the last search. If no T was allowed, the shortest that meets the minimum orders and the cycle step. */
    public double cycle() {
        return bestCycle;
    }

    /** After a search that found no allowed T, by what factor the shortest T overshoots the limits. */
    public double excess() {
        return excess;
    }

    private double search() {
        walk.start();
        bestCost = Double.POSITIVE_INFINITY;
        bestCycle = step > 0 ? firstStep(walk.shortest * (1 - Tolerance.RELATIVE)) * step : walk.shortest;
        excess = bestCycle / Math.max(Double.MIN_NORMAL, Math.min(walk.longest, walk.affordable()));
        double end = walk.longest * (1 + 3 * Tolerance.RELATIVE);
        trySegment();
        while (walk.to() <= end && Double.isFinite(walk.to())) {
            walk.advance();
            trySegment();
        }
        return bestCost;
    }

    private void trySegment() {
        double limit = Math.min(walk.longest, walk.affordable());
        double least = Tolerance.lowest(walk.from);
        double most = Math.min(
                Tolerance.below(walk.to()), Math.min(Tolerance.highest(walk.longest), affordableWithTolerance()));
        if (least > most) {
            return;
        }
        double ideal = walk.a <= 0 ? 0 : Math.sqrt(walk.a / Math.max(0, walk.b));
        if (step > 0) {
            double first = firstStep(least);
            double last = Math.floor(most / step);
            if (first <= last) {
                tryCycle(step * Math.max(first, Math.min(last, Math.floor(ideal / step))));
                tryCycle(step * Math.max(first, Math.min(last, Math.ceil(ideal / step))));
            }
            return;
        }
        // Prefer a T that is exactly on a break or a limit. The tolerance is used only where the break lies just past
        // the limit.
        double top = Math.min(most, limit);
        tryCycle(walk.from <= top ? Math.max(walk.from, Math.min(top, ideal)) : (least + most) / 2);
    }

    private double affordableWithTolerance() {
        return walk.spendPerYear > 0
                ? (Tolerance.highest(budget) - walk.spendFixed) / walk.spendPerYear
                : walk.affordable();
    }

    private double firstStep(double least) {
        return Math.max(1, Math.ceil(least / step));
    }

    private void tryCycle(double cycle) {
        double cost = walk.a / cycle + walk.b * cycle + walk.c;
        if (cost < bestCost) {
            bestCost = cost;
            bestCycle = cycle;
        }
    }
}
