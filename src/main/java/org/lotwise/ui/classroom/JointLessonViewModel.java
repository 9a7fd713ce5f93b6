package org.lotwise.ui.classroom;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.SeparateOrders;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.chart.Chart;
import org.lotwise.chart.Range;
import org.lotwise.chart.StockChart;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.teaching.SilverHeuristic;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 1: four ways to order, at a major cost that the student can change. */
final class JointLessonViewModel {
    private static final int MOST_DRAWN = 5;

    enum Policy {
        ALONE,
        TOGETHER,
        SILVER,
        OPTIMAL;

        String label() {
            return Texts.get("lesson.policy." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** The plans of each policy that has any: one for each item alone, else one for all. */
    record Policies(double majorCost, boolean proven, List<Integer> drawn, Map<Policy, List<PricedPlan>> plans) {}

    final ObjectProperty<Policy> policy = new SimpleObjectProperty<>(Policy.OPTIMAL);
    /** The major cost is the instance's times 2 to this power. */
    final DoubleProperty doublings = new SimpleDoubleProperty();

    final Job<Policies> policies;
    final ReadOnlyObjectProperty<ResultTable> costs;
    final ReadOnlyObjectProperty<Optional<Chart>> stock;
    final ReadOnlyObjectProperty<String> formula;
    final ReadOnlyObjectProperty<String> gain;
    final ReadOnlyObjectProperty<String> stockTitle;

    JointLessonViewModel(Workspace workspace, Job<SolveResult> optimum) {
        policies = workspace.newJob();
        ObservableValue<Double> factor = Watch.derive(() -> Math.pow(2, Math.rint(doublings.get() * 2) / 2), doublings);
        Watch.now(
                () -> {
                    double times = factor.getValue();
                    optimum.value()
                            .ifPresentOrElse(
                                    known -> policies.start(monitor -> policies(known, times, monitor)),
                                    policies::clear);
                },
                optimum.valueProperty(),
                factor);
        Watch.changes(() -> doublings.set(0), workspace.document().openings());
        stockTitle = policies.derive(
                all -> {
                    int items = lines(all, Policy.OPTIMAL).size();
                    return all.drawn().size() < items
                            ? Texts.get("lesson.stockOfSome", all.drawn().size(), items)
                            : Texts.get("lesson.stock");
                },
                Texts.get("lesson.stock"));
        costs = policies.derive(JointLessonViewModel::table, ResultTable.EMPTY);
        gain = policies.derive(JointLessonViewModel::gain, "");
        stock = Watch.derive(
                () -> policies.value()
                        .filter(all -> all.plans().containsKey(policy.get()))
                        .map(this::chart),
                policies.valueProperty(),
                policy);
        formula = Watch.derive(
                () -> policies.value()
                        .map(all -> all.plans().get(policy.get()))
                        .map(this::formula)
                        .orElse(""),
                policies.valueProperty(),
                policy);
    }

    private static Policies policies(SolveResult known, double factor, SolveMonitor monitor) {
        double majorCost = factor == 1
                ? known.model().majorCost()
                : new BigDecimal(known.model().majorCost() * factor, new MathContext(2)).doubleValue();
        CostModel model = factor == 1
                ? known.model()
                : CostModel.of(
                        known.model().instance().withMajorCost(majorCost),
                        known.model().scenario());
        SolveResult result = factor == 1 ? known : ClassroomViewModel.EXACT.solve(model, monitor);
        PricedPlan best = result.plan();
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
        return new Policies(majorCost, result.proven(), drawn(known.plan()), plans);
    }

    /** The items to draw, the same at every major cost: one for each of the smallest multipliers. */
    private static List<Integer> drawn(PricedPlan plan) {
        Map<Long, Integer> byMultiplier = new TreeMap<>();
        IntStream.range(0, plan.lines().size())
                .forEach(i -> byMultiplier.putIfAbsent(plan.selection().multiplier(i), i));
        return Stream.concat(
                        byMultiplier.values().stream(),
                        IntStream.range(0, plan.lines().size()).boxed())
                .distinct()
                .limit(MOST_DRAWN)
                .sorted()
                .toList();
    }

    private static ResultTable table(Policies all) {
        return ResultTable.of(
                List.of(
                        ResultTable.Column.text("lesson.policyColumn"),
                        ResultTable.Column.number("lesson.ordersColumn"),
                        ResultTable.Column.number("column.yearlyCost")),
                List.of(Policy.values()),
                policy -> Optional.ofNullable(all.plans().get(policy))
                        .map(plans -> List.of(
                                Value.of(policy.label()),
                                Value.fixed(sum(plans, plan -> 1 / plan.baseCycle()), 1),
                                Value.money(sum(plans, PricedPlan::totalCost))))
                        .orElse(List.of(Value.of(policy.label()), Value.EMPTY, Value.of(Texts.get("column.noPlan")))));
    }

    private static String gain(Policies all) {
        double joint = sum(all.plans().getOrDefault(Policy.OPTIMAL, List.of()), PricedPlan::totalCost);
        return Optional.ofNullable(all.plans().get(Policy.ALONE))
                .map(alone -> Numbers.shownDifference(sum(alone, PricedPlan::totalCost), joint))
                .map(saving -> Texts.get(
                        saving > -Numbers.HALF_A_CENT
                                ? "lesson.gain"
                                : all.proven() ? "lesson.loss" : "lesson.lossFound",
                        Numbers.fixed(Math.abs(saving), 2)))
                .orElse("");
    }

    /** A year, unless that would show too few teeth or too many. */
    private Chart chart(Policies all) {
        List<PricedLine> lines =
                all.drawn().stream().map(lines(all, policy.get())::get).toList();
        double longest =
                lines.stream().mapToDouble(line -> Days.of(line.cycle())).max().orElseThrow();
        return StockChart.of(lines, new Range(1.5 * longest, 9 * longest).clamp(Days.PER_YEAR));
    }

    private String formula(List<PricedPlan> plans) {
        String major = policy.get() == Policy.ALONE ? "Σ\\frac{S}{t_{i}}" : "\\frac{S}{T}";
        if (sum(plans, plan -> plan.costs().fees()) > 0) {
            major = "(" + major + " + " + Texts.get("lesson.fees") + ")";
        }
        String parts = Stream.<ToDoubleFunction<CostBreakdown>>of(
                        kinds -> kinds.major() + kinds.fees(),
                        CostBreakdown::minor,
                        CostBreakdown::holding,
                        CostBreakdown::purchase)
                .map(part -> Numbers.significant(sum(plans, plan -> part.applyAsDouble(plan.costs())), 3))
                .collect(Collectors.joining(" + "));
        return "C = " + major + " + Σ\\frac{s_{i}}{t_{i}} + Σ\\frac{h_{i}D_{i}t_{i}}{2} + ΣD_{i}p_{i} ≈ " + parts
                + " ≈ " + Numbers.significant(sum(plans, PricedPlan::totalCost), 3);
    }

    private static List<PricedLine> lines(Policies all, Policy policy) {
        return all.plans().getOrDefault(policy, List.of()).stream()
                .flatMap(plan -> plan.lines().stream())
                .toList();
    }

    private static double sum(List<PricedPlan> plans, ToDoubleFunction<PricedPlan> figure) {
        return plans.stream().mapToDouble(figure).sum();
    }
}
