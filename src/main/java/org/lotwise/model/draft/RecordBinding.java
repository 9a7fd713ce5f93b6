package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.SuggestedLine;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Numbers;

/**
 * Joins a table's fields to the components of its record, by name. A field without a component fails here, when the
 * class is loaded, so none can be accepted and then ignored.
 */
final class RecordBinding<R extends Record> {
    static final RecordBinding<Instance> SETTINGS = new RecordBinding<>(Instance.class, Table.SETTINGS);
    static final RecordBinding<Item> ITEM = new RecordBinding<>(Item.class, Table.ITEMS);
    static final RecordBinding<Supplier> SUPPLIER = new RecordBinding<>(Supplier.class, Table.SUPPLIERS);
    static final RecordBinding<Offer> OFFER = new RecordBinding<>(Offer.class, Table.OFFERS);
    static final RecordBinding<PriceBreak> BREAK =
            new RecordBinding<>(PriceBreak.class, List.of(Field.FROM, Field.PRICE));
    static final RecordBinding<Scenario> SCENARIO = new RecordBinding<>(Scenario.class, Table.SCENARIOS);

    static final RecordBinding<OpenOrder> OPEN_ORDER = new RecordBinding<>(OpenOrder.class, Table.OPEN_ORDERS);

    static final RecordBinding<Event> EVENT = new RecordBinding<>(Event.class, Table.EVENTS);
    static final RecordBinding<Order> ORDER = new RecordBinding<>(Order.class, OrderRows.HEAD);
    static final RecordBinding<Order.Line> ORDER_LINE = new RecordBinding<>(Order.Line.class, OrderRows.LINE);
    static final RecordBinding<SuggestedLine> SUGGESTED_LINE =
            new RecordBinding<>(SuggestedLine.class, Table.SUGGESTED_LINES);

    private final FlatRecord<R> flat;
    private final Table table;
    private final List<String> components;

    private final List<Slot> slots = new ArrayList<>();
    /** The ranges of costs that are plain numbers in the record, and so have a component of their own. */
    private final Map<RangeField, Slot> separateRanges = new EnumMap<>(RangeField.class);

    /** A component and the field that fills it; for an uncertain cost or a trapezoid, its range too. */
    private record Slot(int position, Field field, @Nullable RangeField range) {}

    /** The values of one row, on their way into a record. */
    final class Values {
        private final @Nullable Object[] arguments = new Object[components.size()];

        /** Null if the field has none, and after an error in its cell. */
        @Nullable
        Object get(Field field) {
            return arguments[components.indexOf(field.spec().component())];
        }

        /** With each value that is no name replaced by an equal one of a pool. */
        Values sharing(Map<Object, Object> pool) {
            for (int i = 0; i < arguments.length; i++) {
                Object value = arguments[i];
                if (value != null && !(value instanceof String)) {
                    arguments[i] = pool.computeIfAbsent(value, Function.identity());
                }
            }
            return this;
        }

        /** With the list that the rows of another table gave. */
        Values with(Table other, List<?> records) {
            return with(other.id(), records);
        }

        Values with(String component, Object value) {
            arguments[components.indexOf(component)] = value;
            return this;
        }

        /** Only for a row without errors. */
        R build() {
            return flat.build(arguments);
        }
    }

    private RecordBinding(Class<R> type, Table table) {
        this(type, table.fields());
    }

    private RecordBinding(Class<R> type, List<Field> fields) {
        flat = new FlatRecord<>(type);
        table = fields.get(0).table();
        components = flat.names();
        for (Field field : fields) {
            Optional<RangeField> asCorner = RangeField.of(field);
            boolean ownSlot = asCorner.map(range ->
                            range.nominal().isEmpty() && range.corners().get(0) == field)
                    .orElse(true);
            if (ownSlot) {
                int position = components.indexOf(field.spec().component());
                if (position < 0) {
                    throw new LinkageError(type + " has no component for " + field);
                }
                RangeField range = asCorner.or(() -> rangeAround(field)).orElse(null);
                slots.add(new Slot(position, field, range));
                if (range != null && flat.type(position) == double.class) {
                    Field corner = range.corners().get(0);
                    int own = components.indexOf(corner.spec().component());
                    separateRanges.put(range, new Slot(own, corner, range));
                }
            }
        }
    }

    /** Reads every field of a row, which reports the faults of its cells. */
    Values read(RowReader reader) {
        Values values = new Values();
        for (Slot slot : slots) {
            RangeField range = slot.range();
            Slot separate = separateRanges.get(range);
            if (range != null && separate != null) {
                UncertainCost cost = reader.costIfGiven(range);
                if (cost != null) {
                    values.arguments[slot.position()] = cost.nominal();
                    values.arguments[separate.position()] = cost.range();
                }
                continue;
            }
            values.arguments[slot.position()] = range == null
                    ? reader.value(slot.field(), flat.type(slot.position()))
                    : range.nominal().isPresent() ? reader.cost(range) : reader.rangeOrDefault(range);
        }
        return values;
    }

    /** A record as a row. Defaults become empty cells. */
    Row row(R record) {
        return row(record, Row.empty(table));
    }

    /** Likewise, into a row whose other cells are filled in already. */
    Row row(R record, Row start) {
        Row row = start;
        for (Slot slot : slots) {
            Object value = flat.get(record, slot.position());
            RangeField range = slot.range();
            Slot separate = separateRanges.get(range);
            if (separate != null && value instanceof Double nominal) {
                value = new UncertainCost(nominal, (Trapezoid) flat.get(record, separate.position()));
            }
            if (range != null && value instanceof UncertainCost cost) {
                row = row.with(range, cost.range())
                        .with(slot.field(), cell(slot.field(), cost.nominal(), cost.range() != null));
            } else if (range != null) {
                row = row.with(range, (Trapezoid) value);
            } else if (value != null) {
                row = row.with(slot.field(), cell(slot.field(), value, false));
            }
        }
        return row;
    }

    @SuppressWarnings("EnumOrdinal") // A field's choices are declared from its enum, in order.
    private static String cell(Field field, Object value, boolean needed) {
        String text = value instanceof Number number
                ? Numbers.canonical(number.doubleValue())
                : value instanceof Enum<?> choice ? field.choices().get(choice.ordinal()) : CellSyntax.format(value);
        return needed
                        || field.spec().writesDefault()
                        || !text.equals(field.spec().defaultCell())
                ? text
                : "";
    }

    private static Optional<RangeField> rangeAround(Field nominal) {
        return Arrays.stream(RangeField.values())
                .filter(range -> range.nominal().equals(Optional.of(nominal)))
                .findFirst();
    }
}
