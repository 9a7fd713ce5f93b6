package org.lotwise.io.importing.update;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.demand.History;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.StockBook;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Writes the cells of items, suppliers, scenarios and settings over those of the same name. An empty cell changes nothing. */
record RowUpdate(List<Change> changes) {
    /** An open file's own names for things, and what it has noted for itself, stay. */
    private static final Set<Field> ONLY_IF_EMPTY = Set.of(Field.CODE, Field.CURRENCY, Field.NAME);

    /** The stock is taken as a count, on the import's day. */
    Draft items(Draft open, Draft imported, Predicate<String> taken, LocalDate today) {
        List<Row> listed = imported.rows(Table.ITEMS).stream()
                .filter(item -> taken.test(item.get(Field.ITEM_NAME)))
                .toList();
        Map<String, Double> counts = listed.stream()
                .filter(item -> item.number(Field.STOCK) >= 0)
                .collect(Collectors.toMap(
                        item -> item.get(Field.ITEM_NAME),
                        item -> item.number(Field.STOCK),
                        (first, other) -> first,
                        LinkedHashMap::new));
        Map<String, String> before = new HashMap<>();
        open.rows(Table.ITEMS).forEach(item -> before.put(item.get(Field.ITEM_NAME), item.get(Field.STOCK)));
        Draft draft = written(written(open, Table.ITEMS, listed), Table.ITEMS, unsold(open, listed));
        if (counts.isEmpty()) {
            return draft;
        }
        LocalDate day =
                WrittenDate.parse(imported.settings().get(Field.STOCK_DATE)).orElse(today);
        counts.forEach((item, units) -> changes.add(new Change(
                item,
                "",
                Texts.get("sheet.change.counted", day),
                Change.shown(Field.STOCK, before.getOrDefault(item, "")),
                Numbers.plain(units))));
        return StockBook.counted(draft, counts, day);
    }

    /**
     * A log has no line for an item that did not sell. So where it goes on from the last one for most items, it gives the
     * others a use of 0.
     */
    private static List<Row> unsold(Draft open, List<Row> listed) {
        List<Row> logged = listed.stream()
                .filter(item -> !item.get(Field.HISTORY).isEmpty())
                .toList();
        History log = logged.stream().findFirst().flatMap(HistoryCells::of).orElse(null);
        if (log == null) {
            return List.of();
        }
        Set<String> named =
                logged.stream().map(item -> item.get(Field.ITEM_NAME)).collect(Collectors.toSet());
        List<Row> recorded = open.rows(Table.ITEMS).stream()
                .filter(item -> HistoryCells.of(item)
                        .filter(history -> !history.marks(history.size() - 1).contains(History.Mark.COUNTED))
                        .isPresent())
                .toList();
        List<Row> missing = recorded.stream()
                .filter(item -> !named.contains(item.get(Field.ITEM_NAME)))
                .toList();
        if (2 * missing.size() >= recorded.size()) {
            return List.of();
        }
        List<Row> zeros = new ArrayList<>();
        for (Row item : missing) {
            LocalDate end = HistoryCells.of(item).orElseThrow().end();
            List<History.Period> idle = log.periods().stream()
                    .filter(period -> period.isKnown() && !period.from().isBefore(end))
                    .map(period -> new History.Period(period.from(), period.days(), 0))
                    .toList();
            if (!idle.isEmpty()) {
                zeros.add(HistoryCells.with(
                        Row.empty(Table.ITEMS).with(Field.ITEM_NAME, item.get(Field.ITEM_NAME)), History.of(idle)));
            }
        }
        return zeros;
    }

    /** A supplier who comes only with prices is left to the {@link Merger}, which may not take them. */
    Draft others(Draft open, Draft imported) {
        Set<String> offering = imported.names(Field.OFFER_SUPPLIER);
        List<Row> suppliers = imported.rows(Table.SUPPLIERS).stream()
                .filter(row -> !offering.contains(row.get(Field.SUPPLIER_NAME))
                        || !row.with(Field.SUPPLIER_NAME, "").isEmpty())
                .toList();
        return written(
                written(written(open, Table.SUPPLIERS, suppliers), Table.SCENARIOS, imported.rows(Table.SCENARIOS)),
                Table.SETTINGS,
                imported.rows(Table.SETTINGS));
    }

    private Draft written(Draft draft, Table table, List<Row> updates) {
        Function<Row, String> name =
                row -> table.keys().isEmpty() ? "" : row.get(table.keys().get(0));
        List<Row> rows = new ArrayList<>(draft.rows(table));
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(i -> positions.putIfAbsent(name.apply(rows.get(i)), i));
        for (Row update : updates) {
            Integer position = positions.get(name.apply(update));
            if (position == null) {
                note(
                        table,
                        name.apply(update),
                        Texts.get(table == Table.ITEMS ? "sheet.change.newItem" : "sheet.change.newRow"),
                        "",
                        "");
                rows.add(table == Table.ITEMS ? update.with(Field.STOCK, "") : update);
            } else {
                rows.set(position, filled(rows.get(position), update, name.apply(update)));
            }
        }
        return draft.withRows(table, rows);
    }

    private Row filled(Row row, Row update, String name) {
        Row result = row;
        for (Field field : row.table().fields()) {
            String cell = update.get(field);
            boolean kept = field == Field.STOCK
                    || field == Field.STOCK_DATE
                    || field.spec().group() == ColumnGroup.BOOKKEEPING
                    || (ONLY_IF_EMPTY.contains(field) && !row.get(field).isEmpty());
            if (field == Field.HISTORY) {
                result = extended(result, update, name);
            } else if (!kept
                    && !cell.isEmpty()
                    && !(field.isNumeric()
                            ? Change.isNone(row.get(field), cell)
                            : row.get(field).equals(cell))) {
                note(row.table(), name, field.label(), Change.shown(field, row.get(field)), Change.shown(field, cell));
                result = result.with(field, cell);
            }
        }
        return result;
    }

    private Row extended(Row item, Row update, String name) {
        Row longer = HistoryCells.of(update)
                .map(history -> HistoryCells.extended(item, history))
                .orElse(item);
        if (!longer.equals(item)) {
            LocalDate last = HistoryCells.of(longer).orElseThrow().end().minusDays(1);
            note(Table.ITEMS, name, Texts.get("sheet.change.history", last), used(item), used(longer));
        }
        return longer;
    }

    private static String used(Row item) {
        return HistoryCells.of(item)
                .map(history -> Numbers.plain(history.total()))
                .orElse("");
    }

    private void note(Table table, String name, String what, String before, String after) {
        changes.add(new Change(
                table == Table.SUPPLIERS ? "" : name, table == Table.SUPPLIERS ? name : "", what, before, after));
    }
}
