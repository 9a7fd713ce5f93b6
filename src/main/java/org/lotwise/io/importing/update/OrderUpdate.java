package org.lotwise.io.importing.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Adds an import's goods on order. What the order book has is never added twice, and only its guesses are changed. */
final class OrderUpdate {
    private final List<Change> changes;
    private final Set<List<String>> numbered = new HashSet<>();
    private final Set<String> guessedItems = new HashSet<>();

    /** For each item, the units on their way that no imported line has accounted for yet. */
    private final Map<String, Double> coming = new HashMap<>();

    OrderUpdate(List<Change> changes) {
        this.changes = changes;
    }

    Draft of(Draft draft, Draft imported, Predicate<String> taken) {
        if (imported.rows(Table.OPEN_ORDERS).isEmpty()
                && imported.rows(Table.ORDERS).isEmpty()) {
            return draft;
        }
        draft.rows(Table.ORDERS)
                .forEach(row -> numbered.add(List.of(row.get(Field.ORDER_NUMBER), row.get(Field.LINE_ITEM))));
        draft.rows(Table.ORDERS).stream()
                .filter(OrderUpdate::isGuess)
                .forEach(row -> guessedItems.add(row.get(Field.LINE_ITEM)));
        for (Row row : Stream.concat(draft.rows(Table.OPEN_ORDERS).stream(), OrderRows.asOpenOrders(draft).stream())
                .filter(row -> row.number(Field.OPEN_QUANTITY) > 0)
                .toList()) {
            numbered.add(List.of(row.get(Field.OPEN_NUMBER), row.get(Field.OPEN_ITEM)));
            coming.merge(row.get(Field.OPEN_ITEM), row.number(Field.OPEN_QUANTITY), Double::sum);
        }
        Draft result = added(
                draft,
                imported,
                taken,
                new Columns(
                        Field.OPEN_ITEM, Field.OPEN_SUPPLIER, Field.OPEN_NUMBER, Field.OPEN_QUANTITY, Field.OPEN_DATE));
        return added(
                result,
                imported,
                taken,
                new Columns(
                        Field.LINE_ITEM,
                        Field.ORDER_SUPPLIER,
                        Field.ORDER_NUMBER,
                        Field.LINE_QUANTITY,
                        Field.ORDER_DUE));
    }

    /** Units that a stock list had only as "on order" turn out to be those of a numbered order. */
    private void replaceGuesses(List<Row> rows, String item, double units) {
        double left = units;
        for (int i = rows.size() - 1; i >= 0 && left > 0 && guessedItems.contains(item); i--) {
            Row row = rows.get(i);
            if (row.get(Field.LINE_ITEM).equals(item) && isGuess(row)) {
                double before = row.number(Field.LINE_QUANTITY);
                double after = Math.max(0, before - left);
                left -= before - after;
                coming.merge(item, after - before, Double::sum);
                changes.add(new Change(
                        item,
                        row.get(Field.ORDER_SUPPLIER),
                        Texts.get("sheet.change.guessReplaced"),
                        Numbers.plain(before),
                        Numbers.plain(after)));
                if (after > 0) {
                    rows.set(i, row.with(Field.LINE_QUANTITY, after));
                } else {
                    rows.remove(i);
                }
            }
        }
    }

    private static boolean isGuess(Row line) {
        return line.get(Field.ORDER_NUMBER).isEmpty()
                && line.get(Field.ORDER_DUE_GUESSED).equals("true")
                && line.get(Field.ORDER_STATUS).equals(Order.Status.PLACED.id())
                && line.number(Field.LINE_QUANTITY) > 0
                && !(line.number(Field.LINE_RECEIVED) > 0)
                && !(line.number(Field.LINE_CANCELLED) > 0);
    }

    private record Columns(Field item, Field supplier, Field number, Field quantity, Field due) {}

    /** A line with a number is known by that. One without adds what it has beyond the book. */
    private Draft added(Draft draft, Draft imported, Predicate<String> taken, Columns columns) {
        Table table = columns.item().table();
        List<Row> rows = new ArrayList<>(draft.rows(table));
        for (Row line : imported.rows(table).stream()
                .filter(row -> taken.test(row.get(columns.item())))
                .toList()) {
            String item = line.get(columns.item());
            String number = line.get(columns.number());
            double units = line.number(columns.quantity());
            double known = number.isEmpty()
                    ? Math.min(units, coming.getOrDefault(item, 0.0))
                    : numbered.contains(List.of(number, item)) ? units : 0;
            if (number.isEmpty()) {
                coming.merge(item, -known, Double::sum);
            } else if (table == Table.ORDERS && known == 0) {
                replaceGuesses(rows, item, units);
            }
            boolean guessed =
                    table == Table.ORDERS && line.get(Field.ORDER_DUE_GUESSED).equals("true");
            String what = Texts.get(
                    units <= known
                            ? "sheet.change.inBook"
                            : guessed ? "sheet.change.orderGuessed" : "sheet.change.order");
            changes.add(new Change(
                    item,
                    line.get(columns.supplier()),
                    what,
                    known > 0 ? Numbers.plain(known) : "",
                    units <= known
                            ? Numbers.plain(known)
                            : Texts.get("sheet.change.due", units - known, line.get(columns.due()))));
            if (units > known) {
                rows.add(known == 0 ? line : line.with(columns.quantity(), units - known));
            }
        }
        return draft.withRows(table, rows);
    }
}
