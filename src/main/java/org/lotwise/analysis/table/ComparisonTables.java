package org.lotwise.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.ProvenOptimum;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.api.Internal;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.RangeField;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The tables of a comparison and of a capacity sweep. A cell is marked only where its scenario causes a difference from the baseline. */
public final class ComparisonTables {
    /** The paper lists every item's supplier and multiplier in one cell, which stops being readable beyond this. */
    private static final int MOST_LISTED = 20;

    private final Comparison comparison;
    private final CycleUnit unit;

    public ComparisonTables(Comparison comparison) {
        this(comparison, CycleUnit.DAYS);
    }

    @Internal
    public ComparisonTables(Comparison comparison, CycleUnit unit) {
        this.comparison = comparison;
        this.unit = unit;
    }

    /** A column for each scenario: the four corners of its plan's fuzzy total. */
    @Internal
    public ResultTable corners() {
        return ResultTable.of(
                byScenario("column.figure"),
                IntStream.range(0, RangeField.CORNERS)
                        .mapToObj(corner -> row(
                                Texts.get("page.uncertainty.corner." + (corner + 1)),
                                result -> Value.money(
                                        result.plan().fuzzyCost().corners().get(corner))))
                        .toList());
    }

    /** A column for each scenario: its costs and cycles. */
    public ResultTable summary() {
        List<List<Value>> rows = new ArrayList<>();
        rows.add(row(
                Texts.get("column.yearlyCost"),
                result -> Value.money(result.plan().totalCost())));
        String baseline = comparison.baseline().model().scenario().label();
        if (comparison.hasSeparateOptima()) {
            rows.add(unmarked(Texts.get("column.aboveOptimum"), result -> gap(comparison, result)));
            rows.add(row(
                    Texts.get("column.optimum"),
                    result -> Value.money(
                            comparison.optimumOf(result).orElseThrow().plan().totalCost())));
        }
        rows.add(row(
                Texts.get(comparison.hasSeparateOptima() ? "column.optimumOver" : "column.over", baseline),
                result -> increase(comparison, result)));
        for (String kind : PlanTables.costKinds(
                comparison.results().stream().map(result -> result.plan().costs()))) {
            rows.add(row(
                    kind, result -> Value.money(result.plan().costs().labelled().getOrDefault(kind, 0.0))));
        }
        rows.add(row(
                unit.column("column.t0").title(),
                result -> unit.value(result.plan().t0())));
        rows.add(row(
                unit.column("column.t1").title(),
                result -> unit.value(result.plan().t1())));
        rows.add(row(
                unit.column("column.bestCycle").title(),
                result -> unit.value(result.plan().baseCycle())));
        rows.add(unmarked(Texts.get("column.proof"), result -> Value.of(result.proof())));
        return ResultTable.of(byScenario("column.figure"), rows);
    }

    /**
     * The summary without the rows that say nothing: T₁ where there is no capacity, and the proof where the optima are
     * known.
     */
    @Internal
    public ResultTable overview() {
        ResultTable all = summary();
        return ResultTable.of(
                all.columns(),
                all.rows()
                        .filter(row -> row.stream()
                                .skip(1)
                                .anyMatch(value -> !value.data().equals("")))
                        .filter(row -> comparison.optima().isEmpty()
                                || !row.get(0).text().equals(Texts.get("column.proof")))
                        .toList());
    }

    /** A column for each scenario, and one row for each item: its supplier, multiplier and quantity in one cell. */
    @Internal
    public ResultTable choices() {
        List<PricedLine> lines = comparison.baseline().plan().lines();
        return new ResultTable(
                Stream.concat(
                                Stream.of(Column.text("column.item")),
                                comparison.results().stream()
                                        .map(result -> new Column(
                                                result.model().scenario().label(),
                                                Texts.get("column.scenarioColumn"),
                                                false)))
                        .toList(),
                lines.size(),
                index -> row(lines.get(index).item().name(), result -> {
                    PricedLine line = result.plan().lines().get(index);
                    return Value.of(Texts.get(
                            "column.choice",
                            line.offer().supplier(),
                            line.multiplier(),
                            Numbers.rounded(line.quantity(), 1)));
                }));
    }

    /** A column for each scenario, and three rows for each item: its supplier, multiplier and quantity. */
    public ResultTable items() {
        List<Column> columns = new ArrayList<>(byScenario("column.figure"));
        columns.add(0, Column.text("column.item"));
        List<String> figures =
                List.of(Texts.get("column.supplier"), Texts.get("column.multiplier"), Texts.get("column.quantity"));
        return new ResultTable(columns, 3 * comparison.baseline().plan().lines().size(), index -> {
            List<Value> row = new ArrayList<>(row(figures.get(index % 3), result -> {
                PricedLine line = result.plan().lines().get(index / 3);
                return List.of(
                                Value.of(line.offer().supplier()),
                                Value.plain((double) line.multiplier()),
                                Value.fixed(line.quantity(), 1))
                        .get(index % 3);
            }));
            row.add(
                    0,
                    Value.of(comparison
                            .baseline()
                            .plan()
                            .lines()
                            .get(index / 3)
                            .item()
                            .name()));
            return row;
        });
    }

    /** Two rows for each scenario's plan: what it costs if each scenario comes true, and how much too much that is. */
    public ResultTable regret() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("column.plannedFor"), Column.text("column.figure")));
        comparison.results().stream()
                .map(result -> result.model().scenario().label())
                .forEach(name -> columns.add(
                        new Column(Texts.get("column.ifTrue", name), Texts.get("column.ifTrue.hint", name), true)));
        List<Double> least =
                comparison.results().stream().map(comparison::leastCostIf).toList();
        List<List<Value>> rows = new ArrayList<>();
        for (SolveResult planned : comparison.results()) {
            Value name = Value.of(planned.model().scenario().label());
            List<Value> costs = new ArrayList<>(List.of(name, Value.of(Texts.get("column.yearlyCost"))));
            List<Value> regrets = new ArrayList<>(List.of(name, Value.of(Texts.get("column.regret"))));
            for (int i = 0; i < least.size(); i++) {
                SolveResult actual = comparison.results().get(i);
                double cost = comparison.costIf(planned, actual);
                double regret = Numbers.shownDifference(cost, least.get(i));
                costs.add(Value.money(cost));
                regrets.add(new Value(
                        (actual.proven() || comparison.optimumOf(actual).isPresent() ? "" : "≥ ")
                                + Numbers.money(regret),
                        regret,
                        regret != 0));
            }
            rows.addAll(List.of(costs, regrets));
        }
        return ResultTable.of(columns, rows);
    }

    /** The layout of the paper's Table 4, with suppliers by their number in the instance. */
    public static ResultTable sweep(CapacitySweep sweep) {
        return sweep(sweep, CycleUnit.DAYS, " ");
    }

    /** The sweep for the window. The long lists come last, so that a narrow grid scrolls to them and not to the costs. */
    @Internal
    public static ResultTable sweep(CapacitySweep sweep, CycleUnit unit) {
        ResultTable table = sweep(sweep, unit, ", ");
        return new ResultTable(
                listsLast(table.columns()),
                table.rowCount(),
                row -> listsLast(table.rowAt().apply(row)));
    }

    /** Says which supplier each number of the sweep stands for; "" where their names say so. */
    @Internal
    public static String supplierKey(CapacitySweep sweep) {
        List<Supplier> suppliers = sweep.comparisons()
                .findFirst()
                .map(comparison -> comparison.baseline().model().instance().suppliers())
                .orElse(List.of());
        return suppliers.size() > MOST_LISTED
                        || IntStream.range(0, suppliers.size())
                                .allMatch(i -> suppliers.get(i).name().endsWith(" " + (i + 1)))
                ? ""
                : Texts.get(
                        "compare.supplierKey",
                        IntStream.range(0, suppliers.size())
                                .mapToObj(
                                        i -> (i + 1) + " = " + suppliers.get(i).name())
                                .collect(Collectors.joining(", ")));
    }

    private static <T> List<T> listsLast(List<T> cells) {
        List<T> moved = new ArrayList<>(cells);
        Collections.rotate(moved.subList(2, moved.size()), -2);
        return moved;
    }

    private static ResultTable sweep(CapacitySweep sweep, CycleUnit unit, String separator) {
        Scenario baseline = sweep.scenarios().contains(Scenario.DETERMINISTIC)
                ? Scenario.DETERMINISTIC
                : sweep.scenarios().get(0);
        boolean gaps = sweep.hasSeparateOptima();
        List<Column> columns = new ArrayList<>(List.of(
                Column.number("column.capacity"),
                Column.text("column.scenario"),
                Column.number("column.suppliers"),
                Column.number("column.multipliers"),
                unit.column("column.t0"),
                unit.column("column.t1"),
                unit.column("column.bestCycle"),
                Column.number("column.yearlyCost"),
                new Column(
                        Texts.get(gaps ? "column.optimumOver" : "column.over", baseline.label()),
                        Texts.get("column.increaseHint"),
                        true)));
        if (gaps) {
            columns.add(Column.number("column.aboveOptimum"));
        }
        List<List<Value>> rows = new ArrayList<>();
        for (CapacitySweep.Outcome outcome : sweep.rows()) {
            Comparison comparison = outcome.comparison();
            if (comparison == null) {
                List<Value> row = new ArrayList<>(Collections.nCopies(columns.size(), Value.EMPTY));
                row.set(0, Value.plain(outcome.capacity()));
                row.set(1, Value.of(Texts.get("column.noPlan")).markedIf(true));
                rows.add(row);
                continue;
            }
            for (SolveResult result : comparison.results()) {
                PricedPlan plan = result.plan();
                List<String> suppliers = result.model().instance().suppliers().stream()
                        .map(Supplier::name)
                        .toList();
                rows.add(List.of(
                                Value.plain(outcome.capacity()),
                                Value.of(result.model().scenario().label()),
                                listed(
                                        plan,
                                        separator,
                                        line -> suppliers.indexOf(line.offer().supplier()) + 1L),
                                listed(plan, separator, PricedLine::multiplier),
                                unit.value(plan.t0()),
                                unit.value(plan.t1()),
                                unit.value(plan.baseCycle()),
                                Value.money(plan.totalCost()),
                                gaps && comparison.optima().isEmpty() ? Value.EMPTY : increase(comparison, result),
                                gap(comparison, result))
                        .subList(0, columns.size()));
            }
        }
        return ResultTable.of(columns, rows);
    }

    /** Between the optima where they are known. */
    private static Value increase(Comparison comparison, SolveResult result) {
        return Value.fixed(
                100
                        * comparison
                                .optimumOf(result)
                                .map(new Comparison(comparison.optima())::increase)
                                .orElseGet(() -> comparison.increase(result)),
                3);
    }

    private static Value gap(Comparison comparison, SolveResult result) {
        return comparison
                .optimumOf(result)
                .map(optimum -> Value.fixed(100 * ProvenOptimum.gap(result, optimum), 3))
                .orElse(Value.EMPTY);
    }

    private static Value listed(PricedPlan plan, String separator, ToLongFunction<PricedLine> figure) {
        List<String> all = plan.lines().stream()
                .map(line -> Long.toString(figure.applyAsLong(line)))
                .toList();
        String shown = String.join(separator, all.subList(0, Math.min(all.size(), MOST_LISTED)))
                + (all.size() > MOST_LISTED ? " …" : "");
        return new Value(shown, "(" + String.join(", ", all) + ")", false);
    }

    private List<Column> byScenario(String firstKey) {
        Stream<Column> scenarios = comparison.results().stream()
                .map(result -> new Column(result.model().scenario().label(), Texts.get("column.scenarioColumn"), true));
        return Stream.concat(Stream.of(Column.text(firstKey)), scenarios).toList();
    }

    /** Marks a figure that differs from the baseline's, provided that both are also those of their scenarios' optima. */
    private List<Value> row(String title, Function<SolveResult, Value> figure) {
        Predicate<SolveResult> asAtOptimum = result -> comparison
                .optimumOf(result)
                .filter(optimum ->
                        figure.apply(optimum).text().equals(figure.apply(result).text()))
                .isPresent();
        String baseline = figure.apply(comparison.baseline()).text();
        boolean comparable = asAtOptimum.test(comparison.baseline());
        return unmarked(title, result -> {
            Value value = figure.apply(result);
            return value.markedIf(comparable && !value.text().equals(baseline) && asAtOptimum.test(result));
        });
    }

    private List<Value> unmarked(String title, Function<SolveResult, Value> figure) {
        return Stream.concat(
                        Stream.of(Value.of(title)),
                        comparison.results().stream().map(figure))
                .toList();
    }
}
