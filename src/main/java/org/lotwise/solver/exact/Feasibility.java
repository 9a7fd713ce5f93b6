package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.exact.SmallestOrders.Choice;
import org.lotwise.solver.exact.SmallestOrders.Order;
import org.lotwise.solver.exact.fees.FrequencySearch;
import org.lotwise.solver.exact.search.BranchAndBound;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.Incumbent;
import org.lotwise.solver.exact.search.Line;
import org.lotwise.solver.exact.search.OpenPiece;
import org.lotwise.solver.exact.search.PlanSearch;
import org.lotwise.solver.exact.search.SearchSpace;
import org.lotwise.solver.exact.search.WorkBudget;

/** Finds some plan that keeps all the terms, however dear, or proves that there is none. */
public final class Feasibility {
    private static final double SHRINK = 0.7;

    private Feasibility() {}

    /** A feasible selection, and a base cycle at which it is. */
    record FeasiblePlan(Selection selection, double baseCycle) {
        /** A search that starts from this plan; empty if rounding puts the plan outside the space. */
        Optional<PlanSearch> search(
                CostModel model, SearchSpace space, double gap, DualPrices prices, WorkBudget work) {
            if (model.fees().any()) {
                return Optional.of(new FrequencySearch(
                        space, model.fees(), Pricing.at(model, selection, baseCycle), gap, prices, work));
            }
            Incumbent incumbent = new Incumbent(space, gap, work);
            incumbent.offer(lines(space));
            return incumbent.lines().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new BranchAndBound(space, incumbent, prices, work));
        }

        private List<Line> lines(SearchSpace space) {
            List<Line> lines = new ArrayList<>(selection.size());
            for (int i = 0; i < selection.size(); i++) {
                double multiplier = (double) selection.multiplier(i);
                int offer = selection.offer(i);
                // The offer's highest break that the order reaches, with a margin for the rounding of the product.
                double cycle = multiplier * baseCycle * (1 + 1e-15);
                OpenPiece piece = space.items().get(i).stream()
                        .filter(its -> its.offer() == offer && its.curve().from() <= cycle)
                        .max(Comparator.comparingDouble(its -> its.curve().from()))
                        .orElseThrow();
                lines.add(new Line(piece, multiplier));
            }
            return lines;
        }
    }

    /**
     * A feasible selection with small orders and small multipliers.
     *
     * @return empty if it was told to stop before it knew
     * @throws NoPlanException if no plan is feasible, with the cause and what would fix it
     */
    public static Optional<Selection> anyPlan(CostModel model, BooleanSupplier stop) {
        return require(model, new WorkBudget(stop)).map(FeasiblePlan::selection);
    }

    static Optional<FeasiblePlan> require(CostModel model, WorkBudget work) {
        Optional<FeasiblePlan> feasible =
                smallestOrders(model, model.cycleStep(), work).flatMap(orders -> atLongestCycle(model, orders));
        if (feasible.isEmpty() && !work.mustStop()) {
            throw new NoPlanException(NoPlanException.Reason.INFEASIBLE, Diagnosis.of(model, work));
        }
        return feasible;
    }

    /** A plan with the given base cycle; empty if there is none, or if it was told to stop before it knew. */
    static Optional<FeasiblePlan> at(CostModel model, double baseCycle, WorkBudget work) {
        return smallestOrders(model, baseCycle, work).flatMap(orders -> rounded(model, orders, baseCycle));
    }

    /**
     * What smallest orders may use of a limit. An order that can be as small as one likes still needs some room, and the
     * tolerance is not meant to provide it.
     */
    static double usable(double limit, List<Order> orders, ToDoubleFunction<Integer> usePerYear) {
        boolean needsRoom = IntStream.range(0, orders.size())
                .anyMatch(i -> orders.get(i).cycle() == 0 && usePerYear.applyAsDouble(i) > 0);
        return needsRoom ? limit * (1 - 2 * Tolerance.RELATIVE) : Tolerance.highest(limit);
    }

    static double usableVolume(CostModel model, double capacity, Choice least) {
        return usable(capacity, least.orders(), i -> model.items().get(i).volumePerYear());
    }

    static double usableSpend(double budget, Choice least) {
        return usable(budget, least.orders(), i -> least.orders().get(i).piece().spendPerYear());
    }

    private static Optional<List<Order>> smallestOrders(CostModel model, double step, WorkBudget work) {
        SmallestOrders smallest = new SmallestOrders(model, step, ItemCosts::longestCycle);
        if (!smallest.coverAllItems()) {
            return Optional.empty();
        }
        Choice least = smallest.leastVolume();
        double volume = usableVolume(model, model.capacity(), least);
        double spend = usableSpend(model.budget(), least);
        if (least.volume() > volume) {
            return Optional.empty();
        }
        Choice choice = least.spend() <= spend ? least : smallest.within(volume, spend, work);
        return choice.spend() <= spend ? Optional.of(choice.orders()) : Optional.empty();
    }

    /** Shortens the base cycle until rounding the orders up to it no longer breaks a term. */
    private static Optional<FeasiblePlan> atLongestCycle(CostModel model, List<Order> orders) {
        double step = model.cycleStep();
        double longest = orders.stream().mapToDouble(Order::cycle).max().orElseThrow();
        double cycle = longest > 0 ? longest / (1 - Tolerance.RELATIVE) : 1;
        while (longest / cycle < OpenPiece.LARGEST_MULTIPLIER && cycle > Double.MIN_NORMAL) {
            double allowed = step > 0 ? step * Math.max(1, Math.floor(cycle / step)) : cycle;
            Optional<FeasiblePlan> feasible = rounded(model, orders, allowed);
            if (feasible.isPresent() || allowed == step) {
                return feasible;
            }
            cycle *= SHRINK;
        }
        return Optional.empty();
    }

    private static Optional<FeasiblePlan> rounded(CostModel model, List<Order> orders, double baseCycle) {
        int[] offers = new int[orders.size()];
        long[] multipliers = new long[orders.size()];
        double volume = 0;
        double spend = 0;
        for (int i = 0; i < offers.length; i++) {
            Piece piece = orders.get(i).piece();
            ItemCosts item = model.items().get(i);
            double multiplier = Math.max(1, Math.ceil(Tolerance.lowest(piece.from()) / baseCycle));
            double cycle = multiplier * baseCycle;
            if (cycle > Math.min(Tolerance.below(piece.to()), Tolerance.highest(item.longestCycle()))) {
                return Optional.empty();
            }
            offers[i] = orders.get(i).offer();
            multipliers[i] = (long) multiplier;
            volume += item.volumePerYear() * cycle;
            spend += piece.spend(cycle);
        }
        return volume <= Tolerance.highest(model.capacity()) && spend <= Tolerance.highest(model.budget())
                ? Optional.of(new FeasiblePlan(new Selection(offers, multipliers), baseCycle))
                : Optional.empty();
    }
}
