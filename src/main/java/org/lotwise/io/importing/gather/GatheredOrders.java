package org.lotwise.io.importing.gather;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.table.Messages;
import org.lotwise.model.Limit;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** The goods on order of an import, as placed orders of the book. Those without a date come after the lead time, and are marked as a guess. */
public final class GatheredOrders {
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> totals = new ArrayList<>();

    /** What is still to come of an item. A supplier or a number that is not known is "". */
    public record Line(
            String item,
            String supplier,
            String number,
            double quantity,
            @Nullable Double price,
            @Nullable LocalDate ordered,
            @Nullable LocalDate due,
            SourceRow origin) {}

    public void add(Line line) {
        if (line.quantity() > 0) {
            lines.add(line);
            Limit.OPEN_ORDERS.check(lines.size(), line.origin().source());
        }
    }

    /** All that a list of stock says to be on order of an item, which includes the lines of a sheet of orders. */
    public void addTotal(String item, double quantity, @Nullable LocalDate due, SourceRow origin) {
        totals.add(new Line(item, "", "", quantity, null, null, due, origin));
    }

    /** The drafts are those whose offers may give a supplier and a lead time, the import's first. */
    void finish(List<Draft> drafts, LocalDate today, Function<Table, GatheredRows> tables, Messages messages) {
        Map<String, Double> listed = lines.stream().collect(Collectors.toMap(Line::item, Line::quantity, Double::sum));
        totals.forEach(total -> add(new Line(
                total.item(),
                "",
                "",
                total.quantity() - listed.getOrDefault(total.item(), 0.0),
                null,
                null,
                total.due(),
                total.origin())));
        Map<String, List<Row>> offers = lines.isEmpty()
                ? Map.of()
                : drafts.stream()
                        .flatMap(draft -> draft.rows(Table.OFFERS).stream())
                        .collect(Collectors.groupingBy(offer -> offer.get(Field.OFFER_ITEM)));
        for (Line line : lines) {
            List<Row> its = offers.getOrDefault(line.item(), List.of()).stream()
                    .filter(offer -> line.supplier().isEmpty()
                            || offer.get(Field.OFFER_SUPPLIER).equals(line.supplier()))
                    .toList();
            List<String> suppliers = its.stream()
                    .map(offer -> offer.get(Field.OFFER_SUPPLIER))
                    .distinct()
                    .toList();
            String supplier = suppliers.size() == 1 ? suppliers.get(0) : line.supplier();
            double quantity =
                    new BigDecimal(Math.min(line.quantity(), Double.MAX_VALUE), new MathContext(14)).doubleValue();
            // Of several suppliers the slowest counts, or the plan would rely on goods that have not come.
            double lead = DoubleStream.concat(
                            its.stream().mapToDouble(offer -> offer.number(Field.LEAD_TIME)),
                            drafts.stream()
                                    .flatMap(draft -> draft.rows(Table.SUPPLIERS).stream())
                                    .filter(row -> row.get(Field.SUPPLIER_NAME).equals(supplier))
                                    .mapToDouble(row -> row.number(Field.SUPPLIER_LEAD_TIME)))
                    .filter(days -> days <= Limit.HORIZON_DAYS.most())
                    .max()
                    .orElse(0);
            LocalDate after = Objects.requireNonNullElse(line.ordered(), today).plusDays((long) Math.ceil(lead));
            LocalDate due = Objects.requireNonNullElse(line.due(), after.isAfter(today) ? after : today.plusDays(1));
            Order order = new Order(
                    line.number(),
                    supplier,
                    Order.Status.PLACED,
                    line.ordered(),
                    due,
                    line.due() == null,
                    null,
                    0,
                    "",
                    Order.AsSent.NOT_KEPT,
                    List.of(new Order.Line(line.item(), quantity, 1, line.price())));
            OrderRows.added(Draft.EMPTY, List.of(order))
                    .rows(Table.ORDERS)
                    .forEach(row -> tables.apply(Table.ORDERS).add(row, line.origin()));
            if (line.due() == null) {
                messages.noteOnRow(
                        line.origin().source(),
                        line.origin().row(),
                        lead > 0 ? "sheet.dueGuessed" : "sheet.dueUnknown",
                        () -> List.of(Texts.excerpt(line.item()), quantity, due));
            }
        }
    }
}
