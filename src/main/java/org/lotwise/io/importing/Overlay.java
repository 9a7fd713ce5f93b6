package org.lotwise.io.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.model.draft.WarningMarks;

/** Writes what pasted cells say over a draft, by name. Unlike a {@link Merger} it takes the data of items too, and removes nothing. */
public final class Overlay {
    private Overlay() {}

    public static Draft of(Draft open, Draft pasted) {
        Draft result = open;
        for (Table table : List.of(Table.ITEMS, Table.SUPPLIERS, Table.OFFERS, Table.SCENARIOS)) {
            result = withRows(
                    result,
                    table,
                    pasted.rows(table),
                    row -> table.keys().stream().map(row::get).toList());
        }
        result = withRows(
                result, Table.BREAKS, breaks(open, pasted), row -> List.of(row.offerKey(), row.number(Field.FROM)));
        result = withRows(result, Table.OPEN_ORDERS, pasted.rows(Table.OPEN_ORDERS), row -> row);
        result = withRows(
                result,
                Table.SETTINGS,
                List.of(pasted.settings()
                        .with(
                                Field.CURRENCY,
                                open.settings().get(Field.CURRENCY).isEmpty()
                                        ? pasted.settings().get(Field.CURRENCY)
                                        : "")),
                row -> "");
        return WarningMarks.withReplacedPrices(open, result);
    }

    /** A price without a quantity is the offer's first, and leaves its minimum order as it is. */
    private static List<Row> breaks(Draft open, Draft pasted) {
        Map<OfferKey, Row> first = open.rows(Table.BREAKS).stream()
                .collect(Collectors.toMap(
                        Row::offerKey,
                        row -> row,
                        (one, other) -> other.number(Field.FROM) < one.number(Field.FROM) ? other : one));
        Map<OfferKey, Long> counts =
                pasted.rows(Table.BREAKS).stream().collect(Collectors.groupingBy(Row::offerKey, Collectors.counting()));
        return pasted.rows(Table.BREAKS).stream()
                .map(row -> row.number(Field.FROM) == 0 && counts.getOrDefault(row.offerKey(), 0L) == 1
                        ? row.with(
                                Field.FROM,
                                first.getOrDefault(row.offerKey(), row).get(Field.FROM))
                        : row)
                .toList();
    }

    private static Draft withRows(Draft draft, Table table, List<Row> updates, Function<Row, Object> key) {
        List<Row> rows = new ArrayList<>(draft.rows(table));
        Map<Object, Integer> positions = new HashMap<>();
        for (int i = 0; i < rows.size() && !updates.isEmpty(); i++) {
            positions.putIfAbsent(key.apply(rows.get(i)), i);
        }
        for (Row update : updates) {
            Integer position = positions.get(key.apply(update));
            if (position == null) {
                rows.add(update);
            } else {
                rows.set(position, filled(rows.get(position), update));
            }
        }
        // An unchanged table keeps its list, so that the undo history shares it.
        return rows.equals(draft.rows(table)) ? draft : draft.withRows(table, rows);
    }

    private static Row filled(Row row, Row update) {
        Row result = row;
        for (Field field : row.table().fields()) {
            boolean same =
                    update.get(field).isEmpty() || (field.isNumeric() && update.number(field) == row.number(field));
            result = same ? result : result.with(field, update.get(field));
        }
        return result;
    }
}
