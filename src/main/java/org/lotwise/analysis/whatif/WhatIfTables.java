package org.lotwise.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotwise.analysis.table.PlanTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;

/** The tables of what-ifs. */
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
        for (String kind : PlanTables.costKinds(all.map(result -> result.plan().costs()))) {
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
                        PlanTables.described(entry.getValue().before()),
                        PlanTables.described(entry.getValue().after())));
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
