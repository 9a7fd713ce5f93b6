package org.lotwise.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.api.Internal;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Outcome;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A back-test's figures, with a column for each way of ordering. */
@Internal
public final class BacktestTables {
    private BacktestTables() {}

    public static ResultTable costs(Backtest test) {
        List<List<Value>> rows = new ArrayList<>();
        rows.add(row(test, "backtest.row.cost", outcome -> Value.money(outcome.cost())));
        rows.add(row(test, "backtest.row.ordering", outcome -> Value.money(outcome.ordering())));
        rows.add(row(test, "backtest.row.premium", outcome -> Value.money(outcome.premium())));
        rows.add(row(test, "backtest.row.holding", outcome -> Value.money(outcome.holding())));
        rows.add(row(test, "backtest.row.lost", outcome -> Value.money(outcome.lost())));
        if (test.outcomes().stream().anyMatch(outcome -> outcome.spoiled() > 0)) {
            rows.add(row(test, "backtest.row.spoiled", outcome -> Value.money(outcome.spoiled())));
        }
        rows.add(row(test, "backtest.row.deliveries", outcome -> Value.plain(outcome.deliveries())));
        rows.add(row(
                test,
                "backtest.row.served",
                outcome -> new Value(Numbers.percent(outcome.served(), 1), outcome.served(), false)));
        rows.add(row(test, "backtest.row.stock", outcome -> Value.money(outcome.meanStockValue())));
        return ResultTable.of(
                Stream.concat(
                                Stream.of(Column.text("backtest.column.figure")),
                                test.outcomes().stream()
                                        .map(outcome -> Column.number(
                                                "backtest.way." + outcome.way().id())))
                        .toList(),
                rows);
    }

    private static List<Value> row(Backtest test, String key, Function<Outcome, Value> figure) {
        return Stream.concat(
                        Stream.of(Value.of(Texts.get(key))),
                        test.outcomes().stream().map(figure))
                .toList();
    }
}
