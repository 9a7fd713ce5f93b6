package org.lotwise.io.json;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Remembers where in a JSON file each cell of its draft stood. It keeps plain ints, since there may be millions. */
final class JsonPlaces implements Places {
    private final String name;
    private final Map<Table, Ints> rowLines = new EnumMap<>(Table.class);
    private final Map<Field, Ints> cellLines = new EnumMap<>(Field.class);
    // For each price break, its offer's position plus 1 (0 if it has none), and its own position in that offer.
    private final Ints owners = new Ints();
    private final Ints positions = new Ints();

    // For each row of the book, the positions of its order and of its line.
    private final Ints orderPositions = new Ints();
    private final Ints linePositions = new Ints();
    // For each open order that was kept, its position in the file.
    private final Ints openOrderPositions = new Ints();
    private Draft draft = Draft.EMPTY;

    private static final class Ints {
        private int[] values = new int[0];
        private int size;

        void set(int index, int value) {
            if (index >= values.length) {
                values = Arrays.copyOf(values, index + index / 2 + 1);
            }
            values[index] = value;
            size = Math.max(size, index + 1);
        }

        int get(int index) {
            return index < size ? values[index] : 0;
        }
    }

    JsonPlaces(String name) {
        this.name = name;
    }

    /** Gives the draft that was read, so that a place can name its row, and what was kept of it. */
    JsonPlaces of(Draft inFile, Draft kept) {
        draft = inFile;
        List<Row> all = inFile.rows(Table.OPEN_ORDERS);
        List<Row> open = kept.rows(Table.OPEN_ORDERS);
        for (int i = 0, next = 0; i < all.size() && next < open.size(); i++) {
            if (all.get(i).equals(open.get(next))) {
                openOrderPositions.set(next++, i);
            }
        }
        return this;
    }

    void orderLine(int row, int order, int line) {
        orderPositions.set(row, order);
        linePositions.set(row, line);
    }

    void rowAt(Table table, int line) {
        Ints lines = rowLines.computeIfAbsent(table, absent -> new Ints());
        lines.set(lines.size, line);
    }

    void cellAt(Cell cell, int line) {
        cellLines.computeIfAbsent(cell.field(), absent -> new Ints()).set(cell.row(), line);
    }

    void nest(int priceBreak, int offer, int position) {
        owners.set(priceBreak, offer + 1);
        positions.set(priceBreak, position);
    }

    @Override
    public String describe(Cell kept) {
        Field field = kept.field();
        Cell cell = field.table() == Table.OPEN_ORDERS ? new Cell(field, openOrderPositions.get(kept.row())) : kept;
        List<Field> corners = RangeField.of(field).map(RangeField::corners).orElse(List.of(field));
        int line = cellLines.getOrDefault(corners.get(0), new Ints()).get(cell.row());
        if (line == 0) {
            line = rowLines.getOrDefault(field.table(), new Ints()).get(cell.row());
        }
        if (line == 0) {
            return Texts.get("json.absent", name, field.table().id());
        }
        return JsonInput.place(
                        name,
                        line,
                        owner(cell) + field.id() + (corners.size() > 1 ? "[" + corners.indexOf(field) + "]" : ""))
                + names(cell);
    }

    /** The item, supplier or offer that a cell belongs to, unless the cell is that name itself. */
    private String names(Cell cell) {
        List<Row> rows = draft.rows(cell.field().table());
        String names = cell.field().spec().isKey() || cell.row() >= rows.size()
                ? ""
                : cell.field().table().keys().stream()
                        .map(rows.get(cell.row())::get)
                        .filter(text -> !text.isEmpty())
                        .map(text -> '"' + Texts.excerpt(text) + '"')
                        .collect(Collectors.joining(" / "));
        return names.isEmpty() ? "" : ", " + names;
    }

    private String owner(Cell cell) {
        Table table = cell.field().table();
        if (table == Table.SETTINGS) {
            return "";
        }
        if (table == Table.ORDERS) {
            return table.id() + "[" + orderPositions.get(cell.row()) + "]."
                    + (OrderRows.LINE.contains(cell.field())
                            ? InstanceJson.ORDER_LINES + "[" + linePositions.get(cell.row()) + "]."
                            : "");
        }
        if (table != Table.BREAKS) {
            return table.id() + "[" + cell.row() + "].";
        }
        int offer = owners.get(cell.row()) - 1;
        return offer < 0
                ? InstanceJson.LOOSE_PRICES + "[]."
                : "offers[" + offer + "].prices[" + positions.get(cell.row()) + "].";
    }
}
