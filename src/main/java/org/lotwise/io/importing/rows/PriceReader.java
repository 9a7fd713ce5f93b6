package org.lotwise.io.importing.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.gather.DatedPrices;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.DiscountColumn;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.Remarks;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.UnitConversion;
import org.lotwise.io.importing.values.UnitQuestions;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** Reads the price breaks of a row: one in a flat table, several in a wide one. */
final class PriceReader {
    private final SheetContext context;
    private final List<Break> breaks = new ArrayList<>();
    private final @Nullable NumberColumn upTo;
    private final @Nullable DiscountColumn extra;
    private final Remarks remarks;

    /** The units that a title says each price is for. */
    private final double basis;

    /** For each offer whose rows give only their upper ends, the quantity at which its next row begins. */
    private final Map<OfferKey, BigDecimal> nextFrom = new HashMap<>();

    /**
     * The columns of one break.
     *
     * @param start the column whose header has its quantity, if no column holds that
     * @param columns those of the whole table, with this break's as its quantity and its price
     */
    private record Break(
            @Nullable NumberColumn from,
            NumberColumn price,
            @Nullable DiscountColumn off,
            Column start,
            boolean discountTier,
            Map<Role, Column> columns) {}

    PriceReader(
            SheetContext context,
            Layout layout,
            Sample rows,
            Map<Role, Column> columns,
            Remarks remarks,
            double basis) {
        this.context = context;
        this.basis = basis;
        this.remarks = remarks;
        extra = layout.find(Role.EXTRA_DISCOUNT)
                .filter(column -> layout.hasPrices())
                .map(column -> new DiscountColumn(
                        context,
                        column,
                        layout.columns().stream()
                                .filter(price -> price.role().isPrice())
                                .findFirst()
                                .orElseThrow(),
                        rows))
                .orElse(null);
        upTo = layout.find(Role.UP_TO)
                .map(column -> new NumberColumn(column, true, context))
                .orElse(null);
        List<Layout.Pair> pairs = layout.pairs();
        boolean wide = pairs.size() > 1;
        for (Layout.Pair pair : pairs) {
            Column from = pair.from();
            Column off = pair.off();
            Column start = off != null && pair.isDiscountTier() ? off : pair.price();
            Map<Role, Column> own = new HashMap<>();
            Stream.of(Role.ITEM, Role.SUPPLIER)
                    .forEach(name -> layout.find(name).ifPresent(column -> own.put(name, column)));
            own.put(Role.FROM, from == null ? start : from);
            own.put(Role.PRICE, start);
            breaks.add(new Break(
                    from == null ? null : new NumberColumn(from, wide, context),
                    new NumberColumn(pair.price(), wide, context),
                    off == null ? null : new DiscountColumn(context, off, pair.price(), rows),
                    start,
                    pair.isDiscountTier(),
                    wide ? own : columns));
        }
    }

    /** Whether the row says that there is no price, with a word such as "POA" or a dash, and gives none. */
    boolean declines(RawRow row) {
        boolean said = false;
        for (Break its : breaks) {
            RawCell cell = row.cell(its.price().column().index());
            if (!cell.isEmpty() && !Sample.isNoOffer(cell)) {
                return false;
            }
            said |= !cell.isEmpty();
        }
        return said;
    }

    /** Keeps a row that {@link #declines} with words, to check it against the offer's other rows. */
    void noteDeclined(RawRow row, OfferKey key, SourceRow origin) {
        NumberColumn from = breaks.size() == 1 ? breaks.get(0).from() : null;
        String words = row.cell(breaks.get(0).price().column().index()).text();
        if (from != null && declines(row) && words.chars().anyMatch(Character::isLetter)) {
            context.gathered().offers().declined(key, Row.parse(from.read(row).text()), words, origin);
        }
    }

    boolean hasPrice(RawRow row) {
        return breaks.stream()
                .anyMatch(its -> !row.cell(its.price().column().index()).isEmpty());
    }

    /** The column of the first price, which tells what the row's quantities may be counted in. */
    @Nullable
    Column firstPrice() {
        return breaks.isEmpty() ? null : breaks.get(0).price().column();
    }

    void read(RawRow row, OfferKey key, UnitConversion units, DatedPrices.Days days, SourceRow origin) {
        boolean first = true;
        for (Break its : breaks) {
            if (its.discountTier() ? Objects.requireNonNull(its.off()).isEmpty(row) : isOnlyAListPrice(its, row)) {
                continue;
            }
            NumberColumn.Value quantity = quantity(its, row, key);
            NumberColumn.Value value = its.price().read(row);
            String from = quantity.text();
            String price = value.text();
            // Exports fill the pairs that an item does not use with zeros.
            boolean none = from.isEmpty() || (!first && from.equals("0"));
            boolean unused = price.isEmpty()
                    ? its.from() == null || none
                    : its.discountTier()
                            ? its.from() != null && none
                            : !first && price.equals("0") && (its.from() == null || none);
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
            price = price.isEmpty() ? "" : unitPrice(its, row, value, units);
            from = from.isEmpty()
                    ? "0"
                    : quantity.times(units.ofQuantity(
                            quantity,
                            its.from() == null ? its.start() : its.from().column(),
                            its.price().column()));
            context.gathered()
                    .offers()
                    .price(key, from, price, days, breaks.size() == 1 ? origin : origin.with(its.columns()));
            first = false;
        }
    }

    private String unitPrice(Break its, RawRow row, NumberColumn.Value value, UnitConversion units) {
        String less =
                its.off() == null ? remarks.net(row, value.text()) : its.off().net(row, value.text());
        String net = extra == null ? less : extra.net(row, less);
        double per = units.ofPrice(value, its.price().column(), basis);
        if (per == 1) {
            return net;
        }
        String price = NumberColumn.plain(new BigDecimal(net).divide(BigDecimal.valueOf(per), MathContext.DECIMAL64));
        context.messages()
                .noteOnRow(
                        context.part().source(),
                        row.number(),
                        "sheet.pricePer",
                        () -> List.of(UnitQuestions.money(Row.parse(net)), per, UnitQuestions.money(Row.parse(price))));
        return price;
    }

    /** Where discounts begin with the first unit, nobody pays the price that they are taken off. */
    private boolean isOnlyAListPrice(Break its, RawRow row) {
        if (breaks.size() == 1 || its.from() != null || !its.start().from().isEmpty()) {
            return false;
        }
        return breaks.stream()
                .anyMatch(other -> other.discountTier()
                        && !Objects.requireNonNull(other.off()).isEmpty(row)
                        && (other.from() == null
                                        ? other.start().from()
                                        : other.from().read(row).text())
                                .matches("[01]"));
    }

    private NumberColumn.Value quantity(Break its, RawRow row, OfferKey key) {
        NumberColumn from = its.from();
        if (from == null && (upTo == null || breaks.size() > 1)) {
            return new NumberColumn.Value(its.start().from(), false, Unit.NONE);
        }
        NumberColumn column = Objects.requireNonNull(from == null ? upTo : from);
        RawCell cell = row.cell(column.column().index());
        NumberColumn.Value value =
                from == null && Quantities.startOf(cell.text()).isEmpty() && !cell.startsWithDigit()
                        ? NumberColumn.Value.NONE
                        : column.read(row);
        if (from != null && (!value.text().equals("0") || cell.text().equals("0"))) {
            return value;
        }
        // "Up to 499" begins where the offer's row before it ends.
        Optional<BigDecimal> past = Quantities.past(cell.text());
        if (from == null && past.isEmpty() && Quantities.startOf(cell.text()).isPresent()) {
            return value;
        }
        if (from == null && past.isEmpty() && Row.parse(value.text()) > 0) {
            past = Optional.of(new Quantities.Start("", true, "").first(new BigDecimal(value.text())));
        }
        if (from != null && past.isEmpty()) {
            return value;
        }
        BigDecimal start = nextFrom.getOrDefault(key, BigDecimal.ZERO);
        if (past.isPresent() && past.get().compareTo(start) < 0) {
            context.messages()
                    .fault(
                            context.place(row.number(), column.column()),
                            "sheet.fallingEnds",
                            Texts.excerpt(cell.text()));
        }
        past.ifPresent(end -> nextFrom.put(key, end));
        return new NumberColumn.Value(NumberColumn.plain(start), false, value.unit());
    }
}
