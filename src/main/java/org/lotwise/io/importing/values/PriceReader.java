package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Reads the price breaks of a row: one in a flat table, several in a wide one. */
final class PriceReader {
    private static final int LONGEST_UNIT = 40;

    private final SheetContext context;
    private final List<Break> breaks = new ArrayList<>();
    private final @Nullable Column perColumn;

    /** The columns of one break, and those of the whole table with these two as its quantity and its price. */
    private record Break(@Nullable NumberColumn from, NumberColumn price, Map<Role, Column> columns) {}

    PriceReader(SheetContext context, Layout layout, Map<Role, Column> columns) {
        this.context = context;
        perColumn = columns.get(Role.PRICE_PER);
        List<Layout.Pair> pairs = layout.pairs();
        boolean wide = pairs.size() > 1;
        for (Layout.Pair pair : pairs) {
            Column from = pair.from();
            Map<Role, Column> own = new HashMap<>();
            Stream.of(Role.ITEM, Role.SUPPLIER)
                    .forEach(name -> layout.find(name).ifPresent(column -> own.put(name, column)));
            own.put(Role.FROM, from == null ? pair.price() : from);
            own.put(Role.PRICE, pair.price());
            breaks.add(new Break(
                    from == null ? null : new NumberColumn(from, wide, context),
                    new NumberColumn(pair.price(), wide, context),
                    wide ? own : columns));
        }
    }

    void read(RawRow row, OfferKey key, SourceRow origin) {
        BigDecimal per = per(row);
        boolean first = true;
        for (Break its : breaks) {
            String from = its.from() == null ? its.price().column().from() : value(its.from(), row, key);
            String price = value(its.price(), row, key);
            // Exports fill the pairs that an item does not use with zeros.
            boolean unused = price.isEmpty()
                    ? its.from() == null || from.isEmpty() || (!first && from.equals("0"))
                    : !first && price.equals("0") && (its.from() == null || from.isEmpty() || from.equals("0"));
            if (unused) {
                continue;
            }
            if (price.isEmpty() && breaks.size() > 1) {
                context.note(row, "sheet.noPrice", key.item());
                continue;
            }
            if (from.isEmpty() && its.from() != null) {
                if (!row.cell(its.from().column().index()).isEmpty()) {
                    // Its fault has been noted; taken as 0, it would raise a second one.
                    continue;
                }
                context.note(row, "sheet.noQuantity", key.item());
            }
            if (per != null && !price.isEmpty()) {
                price = new BigDecimal(price)
                        .divide(per, MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString();
                context.note(row, "sheet.pricePer", per.toPlainString());
            }
            context.gathered()
                    .offers()
                    .price(
                            key,
                            from.isEmpty() ? "0" : from,
                            price,
                            breaks.size() == 1 ? origin : origin.with(its.columns()));
            first = false;
        }
    }

    private String value(NumberColumn column, RawRow row, OfferKey key) {
        NumberColumn.Value value = column.read(row);
        context.gathered().measure(key.item(), value.measure(), () -> context.place(row.number(), column.column()));
        return value.text();
    }

    /** The number of units that the row's prices are for, such as 100 for "per 100"; null for one. */
    private @Nullable BigDecimal per(RawRow row) {
        String text = context.text(row, perColumn);
        if (perColumn == null || text.isEmpty() || text.equals("1")) {
            return null;
        }
        Unit unit = Unit.of(Word.split(text.substring(0, Math.min(text.length(), LONGEST_UNIT))));
        double count = unit.per() * unit.scale() * (unit.number() == 0 ? 1 : unit.number());
        // The trade writes C for a hundred and M for a thousand, but m is also a metre.
        if (!unit.unknown().isEmpty() || text.equals("M") || text.startsWith("-") || !(count > 0)) {
            context.messages().fault(context.place(row.number(), perColumn), "sheet.badPriceUnit", Texts.excerpt(text));
            return null;
        }
        return count == 1 ? null : new BigDecimal(Numbers.canonical(count));
    }
}
