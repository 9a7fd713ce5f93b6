package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.SolveMonitor;

/** The least cost over all suppliers and multipliers, as a function of the base cycle. */
public final class BestCostCurve {
    /** The work for one point, in items times the checks for a stop; these come about once a pass over the items. */
    private static final int WORK = 200_000;

    private static final int FEWEST_CHECKS = 400;

    private BestCostCurve() {}

    /**
     * The best plan found at one base cycle.
     *
     * @param baseCycle in years
     * @param cost NaN if there is no plan
     * @param proven whether no plan at this cycle is cheaper by more than {@link ExactSolver#defaultGap}, or, if the
     *     cost is NaN, whether none is feasible
     */
    public record Point(double baseCycle, double cost, boolean proven) {}

    /**
     * The curve at evenly spaced cycles from one to another, in years. With a cycle step, it is at the allowed cycles in
     * that range, thinned to at most so many points. If it is cancelled, it returns the points that it has.
     */
    public static List<Point> of(CostModel model, double from, double to, int points, SolveMonitor monitor) {
        Problem whole = Problem.of(model);
        Prices prices = Prices.FREE;
        List<Point> curve = new ArrayList<>();
        for (double cycle : cycles(model.cycleStep(), from, to, points)) {
            int[] checksLeft = {Math.max(FEWEST_CHECKS, WORK / model.items().size())};
            BooleanSupplier stop = () -> checksLeft[0]-- <= 0 || monitor.cancelled();
            Problem problem = whole.over(Cycles.only(cycle));
            Incumbent incumbent = new Incumbent(problem, ExactSolver.defaultGap(model));
            Feasibility.at(model, cycle, stop).ifPresent(first -> incumbent.offer(first.lines(problem)));
            Point point = new Point(cycle, Double.NaN, checksLeft[0] >= 0);
            if (!incumbent.lines().isEmpty()) {
                Search search = new Search(problem, incumbent, prices, stop);
                while (!search.finished() && !stop.getAsBoolean()) {
                    search.step();
                }
                prices = search.latestPrices();
                point = new Point(cycle, incumbent.cost(), search.proven());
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
