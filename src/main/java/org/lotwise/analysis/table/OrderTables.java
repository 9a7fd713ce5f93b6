package org.lotwise.analysis.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lotwise.analysis.OrderCalendar;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.model.Supplier;

/** The tables of an order calendar. */
public final class OrderTables {
    private final OrderCalendar calendar;
    private final List<Entry> entries;

    private record Entry(OrderCalendar.Delivery delivery, OrderCalendar.Line line) {
        String supplier() {
            return line.offer().supplier();
        }
    }

    public OrderTables(OrderCalendar calendar) {
        this.calendar = calendar;
        entries = calendar.deliveries().stream()
                .flatMap(delivery -> delivery.lines().stream().map(line -> new Entry(delivery, line)))
                .sorted(Comparator.comparing((Entry entry) -> entry.line().orderDate())
                        .thenComparing(Entry::supplier))
                .toList();
    }

    /** Every order line, by the day on which it must be ordered. */
    public ResultTable lines() {
        return table(entries);
    }

    /** The lines of each supplier that has any, in the instance's order of suppliers. */
    public Map<String, ResultTable> bySupplier() {
        Map<String, List<Entry>> grouped = entries.stream().collect(Collectors.groupingBy(Entry::supplier));
        Map<String, ResultTable> tables = new LinkedHashMap<>();
        for (Supplier supplier : calendar.model().instance().suppliers()) {
            List<Entry> its = grouped.get(supplier.name());
            if (its != null) {
                tables.put(supplier.name(), table(its));
            }
        }
        return tables;
    }

    public ResultTable deliveries() {
        return ResultTable.of(
                List.of(
                        Column.text("column.deliveryDate"),
                        Column.number("column.lines"),
                        Column.number("column.volume"),
                        Column.number("column.amount"),
                        Column.text("column.note")),
                calendar.deliveries(),
                delivery -> List.of(
                        Value.of(delivery.date()),
                        Value.plain(delivery.lines().size()),
                        Value.fixed(delivery.volume(), 1),
                        Value.money(delivery.amount()),
                        note(delivery)));
    }

    /** The calendar's yearly costs beside the model's. */
    public ResultTable costs() {
        List<Map.Entry<String, Double>> planned =
                PlanTables.withTotal(calendar.plan().costs());
        List<Map.Entry<String, Double>> dated = PlanTables.withTotal(calendar.yearlyCosts());
        return new ResultTable(
                List.of(
                        Column.text("column.costKind"),
                        Column.number("column.model"),
                        Column.number("column.calendar")),
                planned.size(),
                row -> List.of(
                        Value.of(planned.get(row).getKey()),
                        Value.money(planned.get(row).getValue()),
                        Value.money(dated.get(row).getValue())));
    }

    private static ResultTable table(List<Entry> entries) {
        return ResultTable.of(
                List.of(
                        Column.text("column.orderDate"),
                        Column.text("column.deliveryDate"),
                        Column.text("column.supplier"),
                        Column.text("column.item"),
                        Column.number("column.quantity"),
                        Column.number("column.unitPrice"),
                        Column.number("column.amount"),
                        Column.text("column.note")),
                entries,
                entry -> List.of(
                        Value.of(entry.line().orderDate()),
                        Value.of(entry.line().deliveryDate()),
                        Value.of(entry.supplier()),
                        Value.of(entry.line().item().name()),
                        Value.plain((double) entry.line().quantity()),
                        Value.price(entry.line().unitPrice()),
                        amount(entry.line().amount()),
                        note(entry.delivery())));
    }

    // Rounded to 13 digits, so that a spreadsheet shows 61.2 and not 61.199999999999996.
    private static Value amount(double amount) {
        return Value.money(new BigDecimal(amount, new MathContext(13)).doubleValue());
    }

    private static Value note(OrderCalendar.Delivery delivery) {
        return Value.of(delivery.warning()).markedIf(!delivery.warning().isEmpty());
    }
}
