package org.lotwise.analysis.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.advice.OrderReasons;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** A schedule's tables. */
public final class ScheduleTables {
    private final PricedSchedule schedule;
    private final OrderReasons reasons;
    private final List<Entry> entries;

    private record Entry(Delivery delivery, PricedOrderLine line) {}

    public ScheduleTables(PricedSchedule schedule) {
        this.schedule = schedule;
        reasons = new OrderReasons(schedule);
        entries = schedule.deliveries().stream()
                .flatMap(delivery -> delivery.lines().stream().map(line -> new Entry(delivery, line)))
                .toList();
    }

    /** Every line of one supplier or, for "", of all, by delivery. */
    public ResultTable lines(String supplier) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("column.orderDate"), Column.text("column.deliveryDate"), Column.text("column.supplier")));
        columns.addAll(lineColumns());
        List<Entry> its = supplier.isEmpty()
                ? entries
                : entries.stream()
                        .filter(entry -> entry.delivery().supplier().name().equals(supplier))
                        .toList();
        return ResultTable.of(columns, its, entry -> {
            List<Value> row = new ArrayList<>(List.of(
                    date(entry.line().orderDate()),
                    date(entry.line().delivery()),
                    Value.of(entry.delivery().supplier().name())));
            row.addAll(lineValues(entry.delivery(), entry.line()));
            return row;
        });
    }

    public ResultTable lines(Delivery delivery) {
        return ResultTable.of(lineColumns(), delivery.lines(), line -> lineValues(delivery, line));
    }

    /** The suppliers that have a line, in the instance's order. */
    public List<String> suppliers() {
        Set<String> used = schedule.deliveries().stream()
                .map(delivery -> delivery.supplier().name())
                .collect(Collectors.toSet());
        return schedule.model().instance().suppliers().stream()
                .map(Supplier::name)
                .filter(used::contains)
                .toList();
    }

    public ResultTable shortages() {
        return ResultTable.of(
                List.of(
                        Column.text("column.item"),
                        Column.text("column.shortFrom"),
                        Column.text("column.shortTo"),
                        Column.number("column.lost")),
                schedule.shortages(),
                shortage -> List.of(
                        Value.of(shortage.item()).markedIf(!shortage.tooEarly()),
                        date(shortage.from()),
                        date(shortage.to()),
                        Value.fixed(shortage.quantity(), 1)));
    }

    /** The deliveries of one supplier or, for "", of all. */
    public ResultTable deliveries(String supplier) {
        return ResultTable.of(
                List.of(
                        Column.text("column.orderDate"),
                        Column.text("column.deliveryDate"),
                        Column.text("column.supplier"),
                        Column.number("column.lines"),
                        Column.number("column.volume"),
                        Column.number("column.amount"),
                        Column.number("column.fee")),
                schedule.deliveries().stream()
                        .filter(delivery ->
                                supplier.isEmpty() || delivery.supplier().name().equals(supplier))
                        .toList(),
                delivery -> List.of(
                        date(delivery.orderDate()),
                        date(delivery.date()),
                        Value.of(delivery.supplier().name()),
                        Value.plain(delivery.lines().size()),
                        Value.fixed(delivery.volume(), 1),
                        amount(delivery.goods()),
                        Value.money(delivery.fee())));
    }

    public ResultTable costs() {
        List<List<Value>> rows = new ArrayList<>();
        schedule.costs()
                .byName()
                .forEach((kind, cost) -> rows.add(List.of(Value.of(Texts.get("cost." + kind)), Value.money(cost))));
        rows.add(List.of(Value.of(Texts.get("column.total")), Value.money(schedule.totalCost())));
        return ResultTable.of(
                List.of(
                        Column.text("column.costKind"),
                        new Column(
                                Texts.get(
                                        "column.overDays",
                                        schedule.model().horizon().days()),
                                Texts.get("column.overDays.hint"),
                                true)),
                rows);
    }

    private static List<Column> lineColumns() {
        return List.of(
                Column.text("column.item"),
                Column.number("column.packs"),
                Column.number("column.units"),
                Column.number("column.unitPrice"),
                Column.number("column.amount"),
                Column.text("column.why"));
    }

    private List<Value> lineValues(Delivery delivery, PricedOrderLine line) {
        double pack = line.offer().packSize();
        Value packs = Value.plain((double) line.packs());
        return List.of(
                Value.of(line.item().name()),
                pack == 1 ? packs : new Value(packs.text() + " × " + Numbers.plain(pack), packs.data(), false),
                Value.plain(line.quantity()),
                Value.price(exact(line.unitPrice())),
                amount(line.amount()),
                Value.of(reasons.of(delivery, line)));
    }

    private static Value date(LocalDate date) {
        return new Value(WrittenDate.withWeekday(date), date, false);
    }

    private static Value amount(double amount) {
        return Value.money(exact(amount));
    }

    // A sheet should hold 61.2 and not 61.199999999999996.
    private static double exact(double value) {
        return new BigDecimal(value, new MathContext(13)).doubleValue();
    }
}
