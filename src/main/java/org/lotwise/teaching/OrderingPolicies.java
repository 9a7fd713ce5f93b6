package org.lotwise.teaching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lotwise.analysis.SeparateOrders;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Four ways to order the same items, at one major cost.
 *
 * @param proven whether the best multipliers are proven optimal
 * @param plans of each policy that has any: one for each item ordered alone, else one for all
 */
public record OrderingPolicies(double majorCost, boolean proven, Map<Policy, List<PricedPlan>> plans) {
    /** A way to order. */
    public enum Policy {
        ALONE,
        TOGETHER,
        SILVER,
        OPTIMAL;

        public String label() {
            return Texts.get("lesson.policy." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** At so many times the major cost of a known optimum, rounded to two digits. */
    public static OrderingPolicies of(SolveResult known, double factor, Solver exact, SolveMonitor monitor) {
        if (factor == 1) {
            return of(known);
        }
        double majorCost = new BigDecimal(known.model().majorCost() * factor, new MathContext(2)).doubleValue();
        return of(exact.solve(
                CostModel.of(
                        known.model().instance().withMajorCost(majorCost),
                        known.model().scenario()),
                monitor));
    }

    private static OrderingPolicies of(SolveResult optimum) {
        CostModel model = optimum.model();
        PricedPlan best = optimum.plan();
        int size = best.lines().size();
        PricedPlan together = Pricing.atBestCycle(
                model,
                new Selection(
                        IntStream.range(0, size).map(best.selection()::offer).toArray(),
                        LongStream.generate(() -> 1).limit(size).toArray()));
        Map<Policy, List<PricedPlan>> plans = new EnumMap<>(Map.of(Policy.OPTIMAL, List.of(best)));
        SeparateOrders.of(model).ifPresent(alone -> plans.put(Policy.ALONE, alone.plans()));
        if (together.feasible()) {
            plans.put(Policy.TOGETHER, List.of(together));
        }
        SilverHeuristic.of(model, best).ifPresent(silver -> plans.put(Policy.SILVER, List.of(silver)));
        return new OrderingPolicies(model.majorCost(), optimum.proven(), plans);
    }

    public boolean has(Policy policy) {
        return plans.containsKey(policy);
    }

    /** A line for each item; none if the policy has no plan. */
    public List<PricedLine> lines(Policy policy) {
        return plans.getOrDefault(policy, List.of()).stream()
                .flatMap(plan -> plan.lines().stream())
                .toList();
    }

    /** A figure, summed over a policy's plans. */
    public double sum(Policy policy, ToDoubleFunction<PricedPlan> figure) {
        return plans.getOrDefault(policy, List.of()).stream()
                .mapToDouble(figure)
                .sum();
    }

    /** A row for each policy, with the chosen one marked. */
    public ResultTable table(Policy chosen) {
        return ResultTable.of(
                List.of(
                        ResultTable.Column.text("lesson.policyColumn"),
                        ResultTable.Column.number("lesson.ordersColumn"),
                        ResultTable.Column.number("column.yearlyCost")),
                List.of(Policy.values()),
                policy -> Stream.of(
                                Value.of(policy.label()),
                                has(policy) ? Value.fixed(sum(policy, plan -> 1 / plan.baseCycle()), 1) : Value.EMPTY,
                                has(policy)
                                        ? Value.money(sum(policy, PricedPlan::totalCost))
                                        : Value.of(Texts.get("column.noPlan")))
                        .map(value -> value.markedIf(policy == chosen))
                        .toList());
    }

    /** What the best multipliers save against ordering alone, as a sentence; "" if that has no plan. */
    public String gain() {
        if (!has(Policy.ALONE)) {
            return "";
        }
        double saving = Numbers.shownDifference(
                sum(Policy.ALONE, PricedPlan::totalCost), sum(Policy.OPTIMAL, PricedPlan::totalCost));
        return Texts.get(
                saving > -Numbers.HALF_A_CENT ? "lesson.gain" : proven ? "lesson.loss" : "lesson.lossFound",
                Numbers.fixed(Math.abs(saving), 2));
    }
}
