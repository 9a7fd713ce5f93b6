package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.exact.search.CycleRange;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.PlanSearch;
import org.lotwise.solver.exact.search.SearchSpace;
import org.lotwise.solver.exact.search.WorkBudget;

/** The least cost over all suppliers and multipliers, as a function of the base cycle. */
public final class BestCostCurve {
    /** Finer than any plot can show. */
    private static final double GAP = 1e-6;
    // The work allowed for one point. Its first part, by the item, is enough for a good plan.
    private static final int WORK_PER_ITEM = 60;
    private static final int WORK = 30_000;
    // A large model gets fewer points.
    private static final int MOST_ITEM_POINTS = 300_000;
    private static final int FEWEST_POINTS = 12;

    private BestCostCurve() {}

    /**
     * The best plan found at one base cycle.
     *
     * @param baseCycle in years
     * @param cost NaN if there is no plan
     * @param proven whether no plan at this cycle is cheaper by more than a millionth, or, if the
     *     cost is NaN, whether none is feasible
     */
    public record Point(double baseCycle, double cost, boolean proven) {}

    /**
     * The curve at evenly spaced cycles from one to another, in years. With a cycle step, it is at the allowed cycles in
     * that range, thinned to at most so many points. A large model gets fewer points than that, about 300 for 1,000
     * items, and a bounded amount of work for each. If it is cancelled, it returns the points that it has.
     */
    public static List<Point> of(CostModel model, double from, double to, int points, SolveMonitor monitor) {
        SearchSpace whole =
                SearchSpace.of(model, new WorkBudget(monitor::cancelled)).orElse(null);
        if (whole == null) {
            return List.of();
        }
        DualPrices prices = DualPrices.ZERO;
        List<Point> curve = new ArrayList<>();
        int items = model.items().size();
        int affordable = Math.min(points, Math.max(FEWEST_POINTS, MOST_ITEM_POINTS / items));
        for (double cycle : cycles(model.cycleStep(), from, to, affordable)) {
            WorkBudget work = new WorkBudget(monitor::cancelled, WORK + (long) WORK_PER_ITEM * items);
            SearchSpace space = whole.over(CycleRange.only(cycle));
            DualPrices guess = prices;
            PlanSearch search = Feasibility.at(model, cycle, work)
                    .flatMap(first -> first.search(model, space, GAP, guess, work))
                    .orElse(null);
            Point point = new Point(cycle, Double.NaN, !work.mustStop());
            if (search != null) {
                while (!search.finished() && !work.mustStop()) {
                    search.step();
                }
                prices = search.latestPrices();
                point = new Point(cycle, search.cost(), search.proven());
            }
            if (monitor.cancelled()) {
                break;
            }
            curve.add(point);
        }
        return List.copyOf(curve);
    }

    private static double[] cycles(double step, double from, double to, int points) {
        if (step == 0) {
            return spread(from, to, points)
                    .filter(cycle -> cycle > 0)
                    .distinct()
                    .toArray();
        }
        double first = Math.max(1, Math.ceil(Tolerance.lowest(from) / step));
        double last = Math.floor(Tolerance.highest(to) / step);
        return spread(first, last, (int) Math.min(points, last - first + 1))
                .map(steps -> Math.rint(steps) * step)
                .toArray();
    }

    private static DoubleStream spread(double from, double to, int points) {
        return IntStream.range(0, from <= to ? points : 0)
                .mapToDouble(i -> from + (to - from) * i / Math.max(1, points - 1));
    }
}
