package org.lotwise.io.importing.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.text.WrittenNumber;

/** Reads the cells of a row that are neither names nor prices, each into the table that it belongs to. */
final class ValueReader {
    private final SheetContext context;
    private final Gathered gathered;
    private final List<NumberColumn> numbers = new ArrayList<>();
    private final List<Column> texts = new ArrayList<>();
    private final @Nullable Column scenarioColumn;

    ValueReader(SheetContext context, Layout layout) {
        this.context = context;
        gathered = context.gathered();
        scenarioColumn = layout.find(Role.of(Field.SCENARIO_NAME)).orElse(null);
        for (Column column : layout.columns()) {
            Role role = column.role();
            if (role.isNumeric() && !role.isPrice() && !column.is(Field.FROM)) {
                numbers.add(new NumberColumn(column, false, context));
            } else if (role.field() != null
                    && !role.isNumeric()
                    && !column.is(Role.ITEM)
                    && !column.is(Role.SUPPLIER)) {
                texts.add(column);
            }
        }
    }

    /** The key has "" for a name that the row does not have. */
    void read(RawRow row, OfferKey key, SourceRow origin) {
        for (Column column : texts) {
            Field field = Objects.requireNonNull(column.role().field());
            boolean structured = CellSyntax.covers(field.kind());
            String text = structured ? context.longText(row, column) : context.text(row, column);
            String value = structured
                    ? structured(field, text)
                    : field.kind() == Field.Kind.CHOICE && !text.isEmpty() ? choice(row, column, text) : text;
            if (!value.isEmpty()) {
                put(row, field, value, key, origin);
            }
        }
        for (NumberColumn number : numbers) {
            NumberColumn.Value value = number.read(row);
            if (value.text().isEmpty()) {
                continue;
            }
            Field field = number.column().role().field();
            if (field == null) {
                gathered.offers().minimum(key, value.text(), origin);
            } else {
                put(
                        row,
                        field == Field.HOLDING_COST && value.percent() ? Field.HOLDING_RATE : field,
                        value.text(),
                        key,
                        origin);
            }
            if (number.dimension().isVolume() || number.dimension().isCount()) {
                gathered.measure(
                        number.dimension().isVolume()
                                ? ""
                                : field == Field.OPEN_QUANTITY ? gathered.latestOpenItem() : key.item(),
                        value.measure(),
                        () -> context.place(row.number(), number.column()));
            }
        }
    }

    static String structured(Field field, String text) {
        return text.equals("-") ? "" : CellSyntax.normalised(field.kind(), text);
    }

    /** An amount off is refused, since nothing says whether the price beside it is from before or after. */
    private String choice(RawRow row, Column column, String text) {
        Optional<WrittenNumber> amount = column.is(Field.DISCOUNT) ? WrittenNumber.of(text) : Optional.empty();
        if (amount.isPresent() && amount.get().value(false).signum() != 0) {
            context.messages().fault(context.place(row.number(), column), "sheet.amountOff", text);
        }
        return amount.isPresent() || text.equals("-") ? "" : Vocabulary.choice(text);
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
            case OPEN_ORDERS -> gathered.setOpenOrder(field, text, origin);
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
