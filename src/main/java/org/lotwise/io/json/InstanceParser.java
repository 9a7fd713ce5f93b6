package org.lotwise.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.lotwise.demand.History;
import org.lotwise.io.Loaded;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Reads an instance file into a draft. It checks the structure only; the values are for the review to judge. */
final class InstanceParser {
    private static final List<String> NESTED_PRICE = List.of(Field.FROM.id(), Field.PRICE.id());
    private static final List<Table> LISTS = List.of(
            Table.ITEMS,
            Table.SUPPLIERS,
            Table.OFFERS,
            Table.SCENARIOS,
            Table.OPEN_ORDERS,
            Table.EVENTS,
            Table.ORDERS,
            Table.SUGGESTED_LINES);

    private final JsonInput input;
    private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);
    private final Map<Table, Map<String, Field>> fields = new EnumMap<>(Table.class);
    private final JsonPlaces places;
    // Quantities and names repeat so often that sharing them keeps a file at the limits within a small heap.
    private final Map<String, String> shared = new HashMap<>();
    private int ordersRead;

    private long historyFigures;

    InstanceParser(JsonInput input) {
        this.input = input;
        places = new JsonPlaces(input.name());
    }

    Loaded parse() throws IOException {
        List<String> known = new ArrayList<>(fields(Table.SETTINGS).keySet());
        LISTS.forEach(table -> known.add(table.id()));
        known.addAll(List.of(InstanceJson.VERSION_FIELD, InstanceJson.LOOSE_PRICES));
        int settings = start(Table.SETTINGS);
        input.object(known, field -> {
            Optional<Table> list =
                    LISTS.stream().filter(table -> table.id().equals(field)).findFirst();
            if (list.isPresent()) {
                input.list(() -> row(list.get()));
            } else if (field.equals(InstanceJson.LOOSE_PRICES)) {
                input.list(() -> row(Table.BREAKS));
            } else if (field.equals(InstanceJson.VERSION_FIELD)) {
                checkVersion(input.scalar());
            } else {
                cell(Table.SETTINGS, settings, field);
            }
        });
        Draft draft = Draft.EMPTY;
        for (Table table : Table.values()) {
            draft = draft.withRows(table, rows(table));
        }
        Draft read = OrderRows.withoutRepeats(draft);
        return new Loaded(read, places.of(draft, read), List.of());
    }

    private void checkVersion(String text) {
        double version = Row.parse(text);
        if (version > InstanceJson.NEWEST_VERSION) {
            throw input.fatal("json.newerVersion", Texts.excerpt(text), InstanceJson.NEWEST_VERSION);
        }
        if (!(version >= 1) || version != Math.rint(version)) {
            input.fault("json.badVersion", Texts.excerpt(text), InstanceJson.NEWEST_VERSION);
        }
    }

    private void row(Table table) throws IOException {
        int index = start(table);
        if (table == Table.OFFERS) {
            offer(index);
        } else if (table == Table.ORDERS) {
            order(index);
        } else {
            input.object(fields(table).keySet(), field -> cell(table, index, field));
        }
    }

    private void offer(int index) throws IOException {
        List<Row> breaks = rows(Table.BREAKS);
        int firstBreak = breaks.size();
        List<String> known = new ArrayList<>(fields(Table.OFFERS).keySet());
        known.add(Table.BREAKS.id());
        input.object(known, field -> {
            if (field.equals(Table.BREAKS.id())) {
                input.list(() -> {
                    int price = start(Table.BREAKS);
                    places.nest(price, index, price - firstBreak);
                    input.object(NESTED_PRICE, name -> cell(Table.BREAKS, price, name));
                });
            } else {
                cell(Table.OFFERS, index, field);
            }
        });
        OfferKey key = rows(Table.OFFERS).get(index).offerKey();
        breaks.subList(firstBreak, breaks.size())
                .replaceAll(row -> row.with(Field.BREAK_ITEM, key.item()).with(Field.BREAK_SUPPLIER, key.supplier()));
    }

    /** The first line shares the order's row, and each further one gets a row with the order's cells repeated. */
    private void order(int first) throws IOException {
        List<Row> book = rows(Table.ORDERS);
        List<String> known =
                new ArrayList<>(OrderRows.HEAD.stream().map(Field::id).toList());
        known.add(InstanceJson.ORDER_LINES);
        List<String> ofLine = OrderRows.LINE.stream().map(Field::id).toList();
        int order = ordersRead++;
        places.orderLine(first, order, 0);
        int[] lines = {0};
        input.object(known, field -> {
            if (field.equals(InstanceJson.ORDER_LINES)) {
                input.list(() -> {
                    int index = lines[0] == 0 ? first : start(Table.ORDERS);
                    places.orderLine(index, order, lines[0]++);
                    input.object(ofLine, name -> cell(Table.ORDERS, index, name));
                });
            } else {
                cell(Table.ORDERS, first, field);
            }
        });
        for (int index = first + 1; index < book.size(); index++) {
            for (Field field : OrderRows.HEAD) {
                set(field, index, book.get(first).get(field));
            }
        }
    }

    private int start(Table table) {
        List<Row> its = rows(table);
        table.limit().check(its.size() + 1L, input.name());
        its.add(Row.empty(table));
        places.rowAt(table, input.line());
        return its.size() - 1;
    }

    private void cell(Table table, int index, String name) throws IOException {
        Field field = Objects.requireNonNull(fields(table).get(name));
        places.cellAt(new Cell(field, index), input.line());
        Optional<RangeField> range = RangeField.of(field);
        if (field == Field.HISTORY) {
            set(field, index, HistoryJson.read(input));
            historyFigures +=
                    HistoryCells.of(rows(table).get(index)).map(History::size).orElse(0);
            Limit.HISTORY_FIGURES.check(historyFigures, input.name());
        } else if (CellSyntax.isList(field.kind()) && input.isList()) {
            List<String> elements = new ArrayList<>();
            input.list(() -> elements.add(input.scalar()));
            // An empty cell would stand for the default days, which is the opposite of none.
            if (elements.isEmpty() && field.kind() == Field.Kind.WEEKDAYS) {
                input.fault("json.noWeekdays");
            }
            set(field, index, CellSyntax.joined(field.kind(), elements));
        } else if (range.isEmpty()) {
            set(field, index, input.scalar());
        } else if (!input.isNull()) {
            int[] count = {0};
            input.list(() -> {
                String corner = input.scalar();
                if (count[0] < RangeField.CORNERS) {
                    set(range.get().corners().get(count[0]), index, corner);
                }
                count[0]++;
            });
            if (count[0] == RangeField.CORNERS - 1) {
                // A triangle: its peak is both inner corners.
                List<Field> corners = range.get().corners();
                Row read = rows(table).get(index);
                set(corners.get(3), index, read.get(corners.get(2)));
                set(corners.get(2), index, read.get(corners.get(1)));
            } else if (count[0] != RangeField.CORNERS && count[0] > 0) {
                input.fault("json.cornerCount", count[0]);
            }
        }
    }

    private void set(Field field, int index, String text) {
        List<Row> its = rows(field.table());
        String kept = field == Field.PRICE ? text : shared.computeIfAbsent(text, Function.identity());
        its.set(index, its.get(index).with(field, kept));
    }

    private List<Row> rows(Table table) {
        return rows.computeIfAbsent(table, absent -> new ArrayList<>());
    }

    private Map<String, Field> fields(Table table) {
        return fields.computeIfAbsent(table, absent -> {
            Map<String, Field> byName = new LinkedHashMap<>();
            table.fields().forEach(field -> byName.putIfAbsent(field.id(), field));
            return byName;
        });
    }
}
