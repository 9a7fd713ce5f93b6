package org.lotwise.io.importing.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.UnitConversion;
import org.lotwise.io.importing.words.Lexicon;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.WrittenNumber;

/** Reads the cells of a row that are neither names nor prices, each into the table that it belongs to. */
final class ValueReader {
    private final SheetContext context;
    private final Gathered gathered;
    private final List<NumberColumn> numbers = new ArrayList<>();
    private final List<Column> texts = new ArrayList<>();
    private final @Nullable Column scenarioColumn;

    private final Totals totals;
    private final double timesAYear;
    private final double leadFactor;
    private final boolean own;

    /** The factors are those of a demand and of a lead time that name no period themselves. */
    ValueReader(SheetContext context, Layout layout, Totals totals, double timesAYear, double leadFactor) {
        this.timesAYear = timesAYear;
        this.leadFactor = leadFactor;
        own = layout.isOwnList();
        this.totals = totals;
        this.context = context;
        gathered = context.gathered();
        scenarioColumn = layout.find(Role.of(Field.SCENARIO_NAME)).orElse(null);
        for (Column column : layout.columns()) {
            Role role = column.role();
            // A pack's size and an item's code need no interpreting only where Lotwise wrote them.
            if ((column.is(Role.PACK_SIZE) || column.is(Role.CODE)) && !layout.isOwnList()) {
                continue;
            }
            if (role.isNumeric()
                    && !role.isPrice()
                    && !column.is(Field.FROM)
                    && !column.is(Role.UP_TO)
                    && !column.is(Role.RECEIVED)) {
                numbers.add(new NumberColumn(column, role.isDemand() && role.field() == null, context));
            } else if (role.field() != null
                    && !role.isNumeric()
                    && !column.is(Role.ITEM)
                    && !column.is(Role.SUPPLIER)) {
                texts.add(column);
            }
        }
    }

    /** The key has "" for a name that the row does not have. The terms of an offer are read only if it stands. */
    void read(
            RawRow row, OfferKey key, boolean offered, UnitConversion units, @Nullable Column price, SourceRow origin) {
        for (Column column : texts) {
            if (!offered && isTerm(column)) {
                continue;
            }
            Field field = Objects.requireNonNull(column.role().field());
            boolean structured = CellSyntax.covers(field.kind());
            String text = structured || field.spec().group() == ColumnGroup.BOOKKEEPING || field.table() == Table.ORDERS
                    ? context.longText(row, column)
                    : context.text(row, column);
            String value = structured
                    ? structured(field, text)
                    : field.kind() == Field.Kind.CHOICE
                                    && !text.isEmpty()
                                    && !field.choices().contains(text)
                            ? choice(row, column, text)
                            : text;
            if (!value.isEmpty()) {
                put(row, field, value, key, origin);
            }
        }
        for (NumberColumn number : numbers) {
            NumberColumn.Value value = offered || !isTerm(number.column()) ? number.read(row) : NumberColumn.Value.NONE;
            if (!value.text().isEmpty()) {
                put(row, number, value, key, units, price, origin);
            }
        }
    }

    private void put(
            RawRow row,
            NumberColumn number,
            NumberColumn.Value value,
            OfferKey key,
            UnitConversion units,
            @Nullable Column price,
            SourceRow origin) {
        Column column = number.column();
        Field field = column.role().field();
        Supplier<String> place = () -> context.place(row.number(), column);
        double factor = 1;
        if (number.dimension().isVolume()) {
            gathered.measures().volume(value.unit().measure(), place);
            factor = field == Field.VOLUME ? 1 / units.ofHolding(NumberColumn.Value.NONE, column) : 1;
        } else if (field == Field.OPEN_QUANTITY) {
            factor = gathered.measures()
                    .size(gathered.latestOpenItem(origin), value.unit().measure(), place);
        } else if (column.is(Role.MINIMUM)) {
            factor = units.ofQuantity(value, column, price);
        } else if (number.dimension().isCount() && column.role().describesItem()) {
            factor = units.ofStock(value, column)
                    * (column.is(Role.DEMAND) && !value.unit().isTimed() ? timesAYear : 1);
        } else if (number.dimension() == Dimension.MONEY_A_UNIT_AND_YEAR && !value.percent()) {
            factor = 1 / units.ofHolding(value, column);
        } else if (field == Field.LEAD_TIME) {
            factor = leadFactor;
        }
        String text = value.times(factor);
        if (field == Field.STOCK && !own && text.startsWith("-")) {
            // Tills go below zero when a sale is rung up before its delivery is booked.
            context.note(row, "sheet.negativeStock", key.item());
            text = "0";
        }
        if (totals.takes(column)) {
            totals.add(row, key.item(), column, Row.parse(text), value.unit(), origin);
        } else if (field == null) {
            gathered.offers().minimum(key, text, origin);
        } else {
            put(row, field == Field.HOLDING_COST && value.percent() ? Field.HOLDING_RATE : field, text, key, origin);
        }
    }

    private static boolean isTerm(Column column) {
        return column.role().isOfOffer() || column.role().isOf(Table.SUPPLIERS) || column.is(Field.CURRENCY);
    }

    static String structured(Field field, String text) {
        return text.equals("-") ? "" : CellSyntax.normalised(field.kind(), text);
    }

    /** An amount where the kind of discount belongs is refused, or it would be lost. */
    private String choice(RawRow row, Column column, String text) {
        Optional<WrittenNumber> amount = column.is(Field.DISCOUNT) ? WrittenNumber.of(text) : Optional.empty();
        if (amount.isPresent() && amount.get().value(false).signum() != 0) {
            context.messages().fault(context.place(row.number(), column), "sheet.amountOff", text);
        }
        return amount.isPresent() || text.equals("-") ? "" : Lexicon.choice(text);
    }

    private void put(RawRow row, Field field, String text, OfferKey key, SourceRow origin) {
        switch (field.table()) {
            case SETTINGS -> gathered.setting(field, text, origin);
            case ITEMS ->
                gathered.set(gathered.rowOf(Field.ITEM_NAME, key.item(), origin), field, text, origin, key.item());
            case SUPPLIERS -> {
                if (key.supplier().isEmpty()) {
                    context.messages().fault(origin.describe(Field.SUPPLIER_NAME), "model.nameMissing");
                } else {
                    gathered.set(
                            gathered.rowOf(Field.SUPPLIER_NAME, key.supplier(), origin),
                            field,
                            text,
                            origin,
                            key.supplier());
                }
            }
            case OPEN_ORDERS, EVENTS, ORDERS, SUGGESTED_LINES -> gathered.setInOwnRow(field, text, origin);
            case SCENARIOS -> {
                String name = context.text(row, scenarioColumn);
                if (name.isEmpty()) {
                    context.messages().fault(origin.describe(Field.SCENARIO_NAME), "model.nameMissing");
                } else {
                    int index = gathered.rowOf(Field.SCENARIO_NAME, name, origin);
                    Limit.SCENARIOS.check(index + 1L, origin.source());
                    gathered.set(index, field, text, origin, name);
                }
            }
            default -> gathered.offers().set(key, field, text, origin);
        }
    }
}
