package org.lotwise.analysis.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The tables of what-ifs, and of the plan against today's way. */
public final class WhatIfTables {
    private WhatIfTables() {}

    /** A column for the present plan, and one for each change. */
    public static ResultTable summary(WhatIfs whatIfs) {
        List<ResultTable.Column> columns = new ArrayList<>(
                List.of(ResultTable.Column.text("column.figure"), ResultTable.Column.number("whatIf.present")));
        whatIfs.outcomes()
                .forEach(outcome -> columns.add(new ResultTable.Column(
                        outcome.change().label(), outcome.change().label(), true)));
        List<List<Value>> rows = new ArrayList<>();
        rows.add(row(
                whatIfs,
                Texts.get("column.yearlyCost"),
                result -> Value.money(result.plan().totalCost())));
        rows.add(row(whatIfs, Texts.get("whatIf.difference"), result -> Value.money(whatIfs.difference(result))));
        rows.add(row(
                whatIfs,
                Texts.get("whatIf.changedCount"),
                result -> Value.plain(whatIfs.changedLines(result).size())));
        Stream<SolveResult> all = Stream.concat(
                Stream.of(whatIfs.present()),
                whatIfs.outcomes().stream().flatMap(outcome -> Stream.ofNullable(outcome.result())));
        for (String kind : kinds(all.map(result -> result.plan().costs()))) {
            rows.add(row(
                    whatIfs,
                    kind,
                    result -> Value.money(result.plan().costs().labelled().getOrDefault(kind, 0.0))));
        }
        rows.add(row(whatIfs, Texts.get("column.proof"), result -> Value.of(result.proof())));
        return ResultTable.of(columns, rows);
    }

    public static ResultTable changedLines(WhatIfs whatIfs) {
        List<Map.Entry<WhatIf, WhatIfs.ChangedLine>> lines = whatIfs.outcomes().stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.result())
                        .flatMap(result -> whatIfs.changedLines(result).stream())
                        .map(line -> Map.entry(outcome.change(), line)))
                .toList();
        return ResultTable.of(
                Stream.of("whatIf.change", "column.item", "whatIf.before", "whatIf.after")
                        .map(ResultTable.Column::text)
                        .toList(),
                lines,
                entry -> List.of(
                        Value.of(entry.getKey().label()),
                        Value.of(entry.getValue().before().item().name()),
                        described(entry.getValue().before()),
                        described(entry.getValue().after())));
    }

    /** Each kind of cost today and in the plan, and what is saved on it. */
    public static ResultTable saving(AgainstToday against) {
        CostBreakdown today = against.today().costs();
        CostBreakdown plan = against.plan().plan().costs();
        List<List<Value>> rows = new ArrayList<>();
        kinds(Stream.of(today, plan))
                .forEach(kind -> rows.add(saved(
                        kind,
                        today.labelled().getOrDefault(kind, 0.0),
                        plan.labelled().getOrDefault(kind, 0.0))));
        rows.add(saved(Texts.get("column.yearlyCost"), today.total(), plan.total()));
        return ResultTable.of(
                List.of(
                        ResultTable.Column.text("column.figure"),
                        ResultTable.Column.number("whatIf.today"),
                        ResultTable.Column.number("whatIf.plan"),
                        ResultTable.Column.number("whatIf.saved")),
                rows);
    }

    /** Each item today and in the plan. Its saving leaves out the costs that an order's items share. */
    public static ResultTable items(AgainstToday against) {
        return new ResultTable(
                List.of(
                        ResultTable.Column.text("column.item"),
                        ResultTable.Column.text("whatIf.today"),
                        ResultTable.Column.text("whatIf.plan"),
                        ResultTable.Column.number("whatIf.savedOnItem")),
                against.today().lines().size(),
                index -> {
                    PricedLine today = against.today().lines().get(index);
                    PricedLine plan = against.plan().plan().lines().get(index);
                    return List.of(
                            Value.of(today.item().name()),
                            described(today),
                            described(plan),
                            Value.money(Numbers.shownDifference(
                                    today.costs().total(), plan.costs().total())));
                });
    }

    private static List<Value> saved(String title, double today, double plan) {
        return List.of(
                Value.of(title),
                Value.money(today),
                Value.money(plan),
                Value.money(Numbers.shownDifference(today, plan)));
    }

    private static Value described(PricedLine line) {
        return Value.of(Texts.get(
                "whatIf.line",
                line.offer().supplier(),
                Numbers.rounded(line.quantity(), 1),
                Days.label(line.cycle()),
                Numbers.price(line.unitPrice())));
    }

    /** A plan without fees has one kind fewer. */
    private static Set<String> kinds(Stream<CostBreakdown> costs) {
        return costs.map(each -> each.labelled().keySet())
                .max(Comparator.comparingInt(Set::size))
                .orElseThrow();
    }

    private static List<Value> row(WhatIfs whatIfs, String title, Function<SolveResult, Value> figure) {
        Value present = figure.apply(whatIfs.present());
        Stream<Value> others = whatIfs.outcomes().stream()
                .map(outcome ->
                        Optional.ofNullable(outcome.result()).map(figure).orElse(Value.of(Texts.get("column.noPlan"))))
                .map(value -> value.markedIf(!value.text().equals(present.text())));
        return Stream.concat(Stream.of(Value.of(title), present), others).toList();
    }
}
