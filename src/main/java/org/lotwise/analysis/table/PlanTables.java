package org.lotwise.analysis.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.analysis.LineReasons;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A plan's tables. */
public final class PlanTables {
    private PlanTables() {}

    public static ResultTable lines(PricedPlan plan) {
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.text("column.supplier"),
                        Column.number("column.every"),
                        Column.number("column.multiplier"),
                        Column.number("column.quantity"),
                        Column.number("column.unitPrice"),
                        Column.number("column.yearlyCost")),
                plan.lines(),
                line -> List.of(
                        Value.of(line.item().name()),
                        Value.of(line.offer().supplier()),
                        Value.days(line.cycle()),
                        Value.plain((double) line.multiplier()),
                        Value.fixed(line.quantity(), 1),
                        Value.price(line.unitPrice()),
                        Value.money(line.costs().total())));
    }

    public static ResultTable reasons(CostModel model, PricedPlan plan) {
        LineReasons reasons = new LineReasons(model, plan);
        return new ResultTable(
                List.of(Column.text("column.item"), Column.text("column.whySupplier"), Column.text("column.nextBreak")),
                plan.lines().size(),
                line -> List.of(
                        Value.of(plan.lines().get(line).item().name()),
                        Value.of(reasons.supplier(line)),
                        Value.of(reasons.nextBreak(line))));
    }

    public static ResultTable breakdown(CostBreakdown costs) {
        return ResultTable.of(
                List.of(
                        Column.text("column.costKind"),
                        Column.number("column.yearlyCost"),
                        Column.number("column.share")),
                withTotal(costs),
                part -> List.of(
                        Value.of(part.getKey()),
                        Value.money(part.getValue()),
                        Value.fixed(100 * part.getValue() / costs.total(), 1)));
    }

    static List<Map.Entry<String, Double>> withTotal(CostBreakdown costs) {
        return Stream.concat(
                        costs.labelled().entrySet().stream(),
                        Stream.of(Map.entry(Texts.get("column.total"), costs.total())))
                .toList();
    }

    /** A line in one cell: its supplier, quantity, interval and price. */
    @Internal
    public static Value described(PricedLine line) {
        return Value.of(Texts.get(
                "whatIf.line",
                line.offer().supplier(),
                Numbers.rounded(line.quantity(), 1),
                Days.label(line.cycle()),
                Numbers.price(line.unitPrice())));
    }

    /** The names of the kinds of cost that any of these has. Fees are a kind only where some are paid. */
    @Internal
    public static Set<String> costKinds(Stream<CostBreakdown> costs) {
        return costs.map(each -> each.labelled().keySet())
                .max(Comparator.comparingInt(Set::size))
                .orElseThrow();
    }
}
