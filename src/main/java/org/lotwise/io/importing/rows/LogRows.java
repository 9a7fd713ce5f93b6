package org.lotwise.io.importing.rows;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.ItemLabel;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.Remarks;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.UnitChoice;
import org.lotwise.io.importing.values.UnitConversion;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;

/** Reads a history or a list of orders, in which each row is a line of its own. */
public final class LogRows implements RowReader {
    private final SheetContext context;
    private final Gathered gathered;
    private final String table;
    private final Supplier<String> namedSupplier;
    private final Map<Role, Column> columns = new HashMap<>();
    private final List<NumberColumn> quantities;
    private final UnitChoice units;
    private final @Nullable NumberColumn price;
    private final @Nullable Timeline timeline;
    private final @Nullable OrderLines orders;
    private final Map<OfferKey, Map<Integer, Paid>> paid = new LinkedHashMap<>();
    private final Map<String, Integer> signs = new HashMap<>();

    /** Whether the quantities are changes of the stock, so that use is below 0 and receipts are above. */
    private final boolean signed;

    private @Nullable Example example;
    private boolean assumedSupplier;
    private int period = -1;
    private String heading = "";

    private record Paid(String price, String packSize, SourceRow origin) {}

    public LogRows(SheetContext context, Header header, Layout layout, Sample rows, Supplier<String> namedSupplier) {
        this.context = context;
        this.namedSupplier = namedSupplier;
        gathered = context.gathered();
        table = context.place(header.row());
        layout.columns().forEach(column -> columns.put(column.role(), column));
        quantities = layout.columns(Role.DEMAND, Role.ITEM_USE, Role.ON_ORDER).stream()
                .map(column -> new NumberColumn(column, true, context))
                .toList();
        units = new UnitChoice(
                context, header, layout, rows, new Remarks(context, header, layout, new Sample(List.of()), List.of()));
        boolean ofOrders = layout.kind() == SheetKind.ORDERS;
        price = layout.find(Role.PRICE)
                .map(column -> new NumberColumn(column, true, context))
                .orElse(null);
        timeline = layout.find(Role.PERIOD)
                .filter(column -> !ofOrders)
                .map(column -> new Timeline(context, layout, column))
                .orElse(null);
        orders = ofOrders ? new OrderLines(context, layout, rows) : null;
        signed = !layout.has(Role.MOVEMENT)
                && layout.find(Role.DEMAND)
                        .filter(column -> {
                            long below = rows.filled(column).stream()
                                    .filter(cell -> Sample.number(cell) < 0)
                                    .count();
                            return column.has(Sense.MOVEMENT)
                                    ? below > 0
                                    : 2 * below > rows.filled(column).size();
                        })
                        .isPresent();
    }

    @Override
    public void read(RawRow row) {
        if (row.filledCount() == 1
                && quantities.stream()
                        .allMatch(column -> row.cell(column.column().index()).isEmpty())) {
            // Reports put an item's name once, over its lines.
            heading = text(row, Role.ITEM);
        }
        String date = context.longText(row, columns.get(Role.PERIOD));
        int sign = sign(row);
        SourceRow origin = new SourceRow(context.part().source(), row.number(), columns);

        for (NumberColumn quantity : quantities) {
            ItemLabel label = label(row, quantity.column());
            NumberColumn.Value value =
                    label.name().isEmpty() || sign == 0 ? NumberColumn.Value.NONE : quantity.read(row);
            if (value.text().isEmpty()) {
                if (!row.cell(quantity.column().index()).isEmpty()) {
                    context.note(
                            row,
                            sign == 0 ? "sheet.noUse" : "sheet.noLine",
                            row.firstFilled().text());
                }
                continue;
            }
            if (timeline != null && (!date.isEmpty() || period < 0)) {
                period = timeline.periods()
                        .number(
                                date,
                                context.year(row, columns.get(Role.YEAR)),
                                context.lazyPlace(row, Objects.requireNonNull(columns.get(Role.PERIOD))));
            }
            take(row, label, quantity.column(), value, sign, origin);
        }
    }

    @Override
    public void finish() {
        Timeline periods = timeline;
        if (periods != null) {
            periods.end();
        }
        paid.forEach((key, prices) -> {
            Paid latest = Collections.max(
                            prices.entrySet(),
                            Comparator.comparing(
                                    entry -> periods == null ? LocalDate.MIN : periods.start(entry.getKey())))
                    .getValue();
            gathered.offers().paid(key, latest.price(), latest.packSize(), latest.origin());
            context.messages().noteOnce(table, table, "sheet.latestPrices");
        });
    }

    @Override
    public boolean assumedSupplier() {
        return assumedSupplier;
    }

    @Override
    public @Nullable Example example() {
        return example;
    }

    private void take(
            RawRow row, ItemLabel label, Column column, NumberColumn.Value value, int sign, SourceRow origin) {
        if (orders != null && orders.isClosed(row, column, value)) {
            return;
        }
        String item = gathered.item(label, false, origin);
        NumberColumn.Value cost = price == null ? NumberColumn.Value.NONE : price.read(row);
        boolean priced = Row.parse(cost.text()) > 0;
        String named = supplier(row, priced && orders == null);
        OfferKey key = new OfferKey(
                item, named.isEmpty() || (orders == null && !priced) ? "" : gathered.supplier(named, false, origin));
        UnitConversion conversion = new UnitConversion(context, units, row, key);
        double size = conversion.ofStock(value, column);
        double amount = Row.parse(value.text()) / value.unit().timesAYear() * size;
        example = example == null ? new Example(row, key) : example;
        String each = price != null && priced ? cost.times(1 / conversion.ofPrice(cost, price.column(), 1)) : "";
        if (orders != null) {
            orders.add(row, key, column, value, size, each, origin);
        } else if (timeline != null) {
            timeline.add(
                    item,
                    period,
                    signed || columns.containsKey(Role.MOVEMENT) ? sign * Math.abs(amount) : amount,
                    origin);
        }
        // An order may be at a break's price or an old one, so it changes no price of the open file.
        if (priced
                && !key.supplier().isEmpty()
                && !(orders != null && gathered.offers().isInOpenFile(key))) {
            paid.computeIfAbsent(key, absent -> new HashMap<>())
                    .put(period, new Paid(each, conversion.packSize(), origin));
            String currency = text(row, Role.CURRENCY);
            if (!currency.isEmpty()) {
                gathered.setting(Field.CURRENCY, currency, origin);
            }
        }
    }

    private String supplier(RawRow row, boolean priced) {
        String written = text(row, Role.SUPPLIER);
        String named = written.isEmpty() && orders != null ? orders.supplierAbove(row) : written;
        named = named.isEmpty() ? namedSupplier.get() : named;
        assumedSupplier |= named.isEmpty() && priced;
        return named.isEmpty() && priced ? context.assumedSupplier() : named;
    }

    private ItemLabel label(RawRow row, Column quantity) {
        if (quantity.is(Role.ITEM_USE)) {
            return new ItemLabel(quantity.header(), "", "", "", table, false);
        }
        String name = text(row, Role.ITEM);
        String code = text(row, Role.CODE);
        heading = name.isEmpty() || row.filledCount() == 1 ? heading : "";
        return new ItemLabel(
                !name.isEmpty() ? name : code.isEmpty() ? heading : code,
                code,
                text(row, Role.VARIANT),
                "",
                table,
                false);
    }

    /** 1 for goods that were used, -1 for those that came back, and 0 for a receipt, a transfer or a line that was called off. */
    private int sign(RawRow row) {
        if (signed && Sample.number(row, quantities.get(0).column()) > 0) {
            return 0;
        }
        String movement = text(row, Role.MOVEMENT);
        String state = orders == null ? text(row, Role.ORDER_STATE) : "";
        return signs.computeIfAbsent(
                movement + state,
                absent -> Cue.CALLED_OFF.is(state)
                        ? 0
                        : !columns.containsKey(Role.MOVEMENT) || Cue.GOODS_OUT.is(movement)
                                ? 1
                                : Cue.GOODS_BACK.is(movement) ? -1 : 0);
    }

    private String text(RawRow row, Role role) {
        return context.text(row, columns.get(role));
    }
}
