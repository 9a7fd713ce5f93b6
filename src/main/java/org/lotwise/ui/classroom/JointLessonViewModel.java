package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.Range;
import org.lotwise.chart.StockChart;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.solver.SolveResult;
import org.lotwise.teaching.OrderingPolicies;
import org.lotwise.teaching.OrderingPolicies.Policy;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 1: four ways to order, at a major cost that the student can change. */
final class JointLessonViewModel {
    private static final int MOST_DRAWN = 5;
    private static final List<Policy> ROWS = List.of(Policy.values());

    final ObjectProperty<Policy> policy = new SimpleObjectProperty<>(Policy.OPTIMAL);

    /** The major cost is the instance's times 2 to this power. */
    final DoubleProperty doublings = new SimpleDoubleProperty();

    final Job<OrderingPolicies> policies;
    final ReadOnlyObjectProperty<ResultTable> costs;

    /** Its cursor and the chosen policy follow each other. */
    final GridViewModel rows;

    final ReadOnlyObjectProperty<Optional<Chart>> stock;
    final ReadOnlyObjectProperty<String> formula;
    final ReadOnlyObjectProperty<String> gain;
    final ReadOnlyObjectProperty<String> stockTitle;

    private final ReadOnlyObjectProperty<List<Integer>> drawn;

    JointLessonViewModel(Workspace workspace, Job<SolveResult> optimum) {
        policies = workspace.newJob();
        drawn = optimum.derive(known -> drawn(known.plan()), List.of());
        ObservableValue<Double> factor = Watch.derive(() -> Math.pow(2, Math.rint(doublings.get() * 2) / 2), doublings);
        Watch.now(
                () -> {
                    double times = factor.getValue();
                    optimum.value()
                            .ifPresentOrElse(
                                    known -> policies.start(monitor ->
                                            OrderingPolicies.of(known, times, ClassroomViewModel.EXACT, monitor)),
                                    policies::clear);
                },
                optimum.valueProperty(),
                factor);
        Watch.changes(() -> doublings.set(0), workspace.document().openings());
        stockTitle = optimum.derive(
                known -> known.plan().lines().size() > MOST_DRAWN
                        ? Texts.get(
                                "lesson.stockOfSome",
                                MOST_DRAWN,
                                known.plan().lines().size())
                        : Texts.get("lesson.stock"),
                Texts.get("lesson.stock"));
        costs = Watch.derive(
                () -> policies.value().map(all -> all.table(policy.get())).orElse(ResultTable.EMPTY),
                policies.valueProperty(),
                policy);
        rows = GridViewModel.of(workspace, costs);
        Watch.now(
                () -> {
                    if (rows.rowCount() > 0 && rows.currentRow() != ROWS.indexOf(policy.get())) {
                        rows.moveTo(ROWS.indexOf(policy.get()), 0);
                    }
                },
                costs);
        Watch.changes(
                () -> {
                    if (rows.rowCount() > 0) {
                        policy.set(ROWS.get(rows.currentRow()));
                    }
                },
                rows.selection());
        gain = policies.derive(OrderingPolicies::gain, "");
        stock = Watch.derive(() -> withChosenPolicy().map(this::chart), policies.valueProperty(), policy);
        formula =
                Watch.derive(() -> withChosenPolicy().map(this::formula).orElse(""), policies.valueProperty(), policy);
    }

    private Optional<OrderingPolicies> withChosenPolicy() {
        return policies.value().filter(all -> all.has(policy.get()));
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

    /** A year, unless that would show too few teeth or too many. */
    private Chart chart(OrderingPolicies all) {
        List<PricedLine> lines =
                drawn.get().stream().map(all.lines(policy.get())::get).toList();
        double longest =
                lines.stream().mapToDouble(line -> Days.of(line.cycle())).max().orElseThrow();
        return StockChart.of(lines, new Range(1.5 * longest, 9 * longest).clamp(Days.PER_YEAR));
    }

    private String formula(OrderingPolicies all) {
        Policy chosen = policy.get();
        String major = chosen == Policy.ALONE ? "Σ\\frac{S}{t_{i}}" : "\\frac{S}{T}";
        if (all.sum(chosen, plan -> plan.costs().fees()) > 0) {
            major = "(" + major + " + " + Texts.get("lesson.fees") + ")";
        }
        String parts = Stream.<ToDoubleFunction<CostBreakdown>>of(
                        kinds -> kinds.major() + kinds.fees(),
                        CostBreakdown::minor,
                        CostBreakdown::holding,
                        CostBreakdown::purchase)
                .map(part -> Numbers.significant(all.sum(chosen, plan -> part.applyAsDouble(plan.costs())), 3))
                .collect(Collectors.joining(" + "));
        return "C = " + major + " + Σ\\frac{s_{i}}{t_{i}} + Σ\\frac{h_{i}D_{i}t_{i}}{2} + ΣD_{i}p_{i} ≈ " + parts
                + " ≈ " + Numbers.significant(all.sum(chosen, PricedPlan::totalCost), 3);
    }
}
