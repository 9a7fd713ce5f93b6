package org.lotwise.analysis.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.InputException;
import org.lotwise.model.UncertainCost;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A scenario's plan, with its T kept, under the scenario's α-cuts. A plan's cost is linear in each kind of cost and the
 * optimum is concave, so regret is greatest at a corner of the box of cuts, and solving at the corners gives it.
 *
 * @param levels in the order asked for
 * @param plans the scenario's own plan, then by rising regret the others that have a region on the map or the least
 *     regret; without a map, all that were found
 */
public record Robustness(
        Uncertainty uncertainty,
        SolveResult result,
        List<Level> levels,
        List<Alternative> plans,
        Alternative leastRegret,
        Optional<PlanMap> map) {
    public static final List<Double> USUAL_ALPHAS = List.of(0.0, 0.5, 1.0);
    public static final int MOST_ALPHAS = 21;

    /** The map's solves times the number of items, so that a large instance gets fewer. */
    private static final int MAP_EFFORT = 6_000;

    private static final int MOST_MAP_SOLVES = 200;

    /** A solve with fees takes about this many times as long. */
    private static final int FEE_EFFORT = 10;

    /**
     * The plan at one level α.
     *
     * @param worstRegret against the best plans found, so the true one is no less
     * @param regretBound against the lower bounds, so the true one is no more
     * @param proven whether the two agree but for rounding
     */
    public record Level(
            double alpha,
            double lowCost,
            double highCost,
            double worstRegret,
            double regretBound,
            boolean proven,
            CostPoint worstAt) {}

    /** A plan that was found, with its worst regret at the lowest α. */
    public record Alternative(PlanCosts costs, Level widest) {
        public PricedPlan plan() {
            return costs.plan();
        }
    }

    /** With a map whose effort suits the instance. The window and the command both use this, and so name the same plans. */
    public static Robustness of(CostModel model, List<Double> alphas, Solver solver, SolveMonitor monitor) {
        int solves = MAP_EFFORT / (model.items().size() * (model.fees().any() ? FEE_EFFORT : 1));
        return of(model, alphas, solver, Math.max(1, Math.min(MOST_MAP_SOLVES, solves)), monitor);
    }

    /**
     * Solves the scenario and each corner.
     *
     * @param solver an exact one; a heuristic proves no regret
     * @param mapSolves the most solves to spend on the map of best plans; 0 for no map
     * @throws InputException if an α is not from 0 to 1, or a corner has no cheapest plan
     * @throws NoPlanException if there is no plan, or the monitor cancels
     */
    public static Robustness of(
            CostModel model, List<Double> alphas, Solver solver, int mapSolves, SolveMonitor monitor) {
        check(alphas);
        Uncertainty uncertainty = Uncertainty.of(model);
        Optima optima = new Optima(uncertainty, solver, monitor);
        SolveResult result = optima.ofScenario();
        PlanCosts own = optima.add(result.plan());
        alphas.forEach(alpha -> uncertainty.corners(alpha).forEach(optima::at));
        Optional<PlanMap> map = mapSolves > 0 ? PlanMap.of(uncertainty, optima, mapSolves) : Optional.empty();
        double widest = Collections.min(alphas);
        Alternative first = new Alternative(own, level(uncertainty, optima, own, widest));
        List<Alternative> plans = new ArrayList<>(List.of(first));
        List<Alternative> others = optima.plans().stream()
                .filter(plan -> !plan.equals(own))
                .map(plan -> new Alternative(plan, level(uncertainty, optima, plan, widest)))
                .toList();
        Alternative least = others.stream().reduce(first, Robustness::lessRegret);
        others.stream()
                .filter(other -> other.equals(least)
                        || map.map(regions -> regions.hasRegion(other.costs())).orElse(true))
                .sorted(Comparator.comparingDouble(other -> other.widest().worstRegret()))
                .forEach(plans::add);
        return new Robustness(
                uncertainty,
                result,
                alphas.stream()
                        .map(alpha -> level(uncertainty, optima, own, alpha))
                        .toList(),
                List.copyOf(plans),
                least,
                map);
    }

    public Alternative own() {
        return plans.get(0);
    }

    /** Where a plan of the map stands in the list, which gives its letter. */
    public int positionOf(PlanCosts plan) {
        return plans.stream().map(Alternative::costs).toList().indexOf(plan);
    }

    public boolean proven() {
        return levels.stream().allMatch(Level::proven);
    }

    /** How many times its nominal holding costs the plan pays at a point. */
    public double holdingFactor(CostPoint at) {
        return factor(uncertainty.holding(), own().costs().holding(), at.holding());
    }

    public double minorFactor(CostPoint at) {
        return factor(uncertainty.minor(), own().costs().minor(), at.minor());
    }

    /** S at a point. */
    public double majorCost(CostPoint at) {
        return uncertainty.major().apply(Uncertainty.majorCost(uncertainty.model()), at.major());
    }

    private static double factor(Scale scale, UncertainCost total, double at) {
        if (!scale.own()) {
            return at;
        }
        return total.nominal() > 0 ? scale.apply(total, at) / total.nominal() : 1;
    }

    private static void check(List<Double> alphas) {
        if (alphas.isEmpty() || alphas.size() > MOST_ALPHAS) {
            throw new InputException(Texts.get("robustness.alphaCount", MOST_ALPHAS));
        }
        for (double alpha : alphas) {
            if (!(alpha >= 0 && alpha <= 1)) {
                throw new InputException(Texts.get("robustness.badAlpha", alpha));
            }
        }
    }

    /** The first, unless the second is better by an amount that shows. */
    private static Alternative lessRegret(Alternative first, Alternative second) {
        return second.widest().worstRegret() < first.widest().worstRegret() - Numbers.HALF_A_CENT ? second : first;
    }

    private static Level level(Uncertainty uncertainty, Optima optima, PlanCosts plan, double alpha) {
        List<CostPoint> corners = uncertainty.corners(alpha);
        CostPoint worstAt = corners.get(0);
        double worst = 0;
        double bound = 0;
        for (CostPoint corner : corners) {
            double cost = uncertainty.cost(plan, corner);
            double regret = cost - optima.at(corner).cost();
            if (regret > worst) {
                worst = regret;
                worstAt = corner;
            }
            bound = Math.max(bound, cost - optima.at(corner).lowerBound());
        }
        return new Level(
                alpha,
                uncertainty.cost(plan, corners.get(0)),
                uncertainty.cost(plan, corners.get(corners.size() - 1)),
                worst,
                bound,
                corners.stream().allMatch(corner -> optima.at(corner).proven()),
                worstAt);
    }
}
