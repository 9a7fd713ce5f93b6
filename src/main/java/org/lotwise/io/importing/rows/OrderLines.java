package org.lotwise.io.importing.rows;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.gather.GatheredOrders;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.DateOrder;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Reads what is still to come of each line in a sheet of orders, and when. */
final class OrderLines {
    private static final int NEAR_DAYS = 92;

    private final SheetContext context;
    private final @Nullable NumberColumn received;
    private final @Nullable Column due;
    private final @Nullable Column ordered;
    private final @Nullable Column number;
    private final @Nullable Column state;
    private final @Nullable DateOrder order;

    /** The line before, whose order's number, supplier and dates may be written only there. */
    private GatheredOrders.@Nullable Line above;

    OrderLines(SheetContext context, Layout layout, Sample rows) {
        this.context = context;
        received = layout.find(Role.RECEIVED)
                .map(column -> new NumberColumn(column, true, context))
                .orElse(null);
        due = layout.find(Role.DUE_DATE).orElse(null);
        ordered = layout.find(Role.ORDER_DATE).orElse(null);
        number = layout.find(Role.PO_NUMBER).orElse(null);
        state = layout.find(Role.ORDER_STATE).orElse(null);
        order = DateOrder.of(
                        context,
                        layout.columns().stream()
                                .filter(column -> rows.shape(column) == Sample.Shape.DATES)
                                .flatMap(column -> rows.filled(column).stream())
                                .map(RawCell::text))
                .or(() -> nearOrder(rows, layout))
                .orElse(null);
    }

    /** Open orders are of the last and the next few months, which their dates may be in only one way. */
    private Optional<DateOrder> nearOrder(Sample rows, Layout layout) {
        List<List<LocalDate>> dates = layout.columns(Role.DUE_DATE, Role.ORDER_DATE).stream()
                .flatMap(column -> rows.filled(column).stream())
                .map(cell -> WrittenDate.readings(cell.text()))
                .filter(readings -> readings.size() > 1)
                .toList();
        List<DateOrder> near = Stream.of(DateOrder.values())
                .filter(its -> dates.stream()
                        .allMatch(readings ->
                                Math.abs(ChronoUnit.DAYS.between(context.today(), its.pick(readings))) <= NEAR_DAYS))
                .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    /** Whether nothing more will come of a line, which is noted. */
    boolean isClosed(RawRow row, Column column, NumberColumn.Value quantity) {
        String said = context.longText(row, state);
        boolean came = state != null
                && state.has(Sense.RECEIVED)
                && received == null
                && (Cue.YES.is(said) || Sample.hasDate(row.cell(state.index())));
        boolean closed = came || Cue.CLOSED.is(said) || !(outstanding(row, column, quantity) > 0);
        if (closed) {
            context.note(row, "sheet.closedLine", row.firstFilled().text());
        }
        return closed;
    }

    @Nullable
    LocalDate dueDate(RawRow row) {
        return date(row, due, true);
    }

    String supplierAbove(RawRow row) {
        return above != null && continues(row, above) ? above.supplier() : "";
    }

    /** The size is the item's units in one of those that the line counts. The price is a unit's, or "". */
    void add(
            RawRow row,
            OfferKey key,
            Column column,
            NumberColumn.Value quantity,
            double size,
            String price,
            SourceRow origin) {
        GatheredOrders.Line head = above != null
                        && context.text(row, number).isEmpty()
                        && continues(row, above)
                        && key.supplier().equals(above.supplier())
                ? above
                : null;
        LocalDate sent = date(row, ordered, false);
        LocalDate comes = dueDate(row);
        above = new GatheredOrders.Line(
                key.item(),
                key.supplier(),
                head == null ? context.text(row, number) : head.number(),
                outstanding(row, column, quantity) * size,
                price.isEmpty() ? null : Double.valueOf(price),
                sent == null && head != null ? head.ordered() : sent,
                comes == null && head != null ? head.due() : comes,
                origin);
        context.gathered().orders().add(above);
    }

    private boolean continues(RawRow row, GatheredOrders.Line before) {
        return !before.number().isEmpty() && List.of("", before.number()).contains(context.text(row, number));
    }

    private double outstanding(RawRow row, Column column, NumberColumn.Value quantity) {
        String came = received == null || column.has(Sense.OUTSTANDING, Sense.INCOMING, Sense.DUE)
                ? ""
                : received.read(row).text();
        return new BigDecimal(quantity.text())
                .subtract(came.isEmpty() ? BigDecimal.ZERO : new BigDecimal(came))
                .doubleValue();
    }

    /** Null for no date, as for "TBC". One without a year is the nearest such day. */
    private @Nullable LocalDate date(RawRow row, @Nullable Column column, boolean ahead) {
        String text = context.longText(row, column);
        if (column == null || text.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        List<LocalDate> readings = ahead
                ? WrittenDate.onOrAfter(text, context.today().minusMonths(3))
                : WrittenDate.onOrBefore(text, context.today());
        readings = readings.isEmpty() ? DateOrder.readings(text) : readings;
        if (readings.isEmpty()) {
            context.messages().fault(context.place(row.number(), column), "sheet.badValidity", Texts.excerpt(text));
            return null;
        }
        if (order == null && readings.size() > 1) {
            DateOrder.ask(context, context.place(row.number(), column), text, readings);
        }
        return Objects.requireNonNullElse(order, DateOrder.DAY_FIRST).pick(readings);
    }
}
