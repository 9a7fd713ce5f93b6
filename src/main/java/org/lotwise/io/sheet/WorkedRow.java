package org.lotwise.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.rows.RowReader;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Shows what became of the cells of a table's first row: "14 → 728 a year". */
record WorkedRow(RowReader.@Nullable Example example, Draft draft) {
    private static final int MOST_CELLS = 3;

    String of(Role role, List<Column> columns) {
        if (example == null) {
            return "";
        }
        String cells = columns.stream()
                .limit(MOST_CELLS)
                .map(column -> Texts.excerpt(example.row().cell(column.index()).text()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; ", "", columns.size() > MOST_CELLS ? "; …" : ""));
        String result = cells.isEmpty() ? "" : result(role, example.key());
        return result.isEmpty()
                ? cells
                : result.equals(cells) || result.startsWith(cells + " ") || result.startsWith(cells + ", ")
                        ? result
                        : cells + " → " + result;
    }

    private String result(Role role, OfferKey key) {
        Optional<Row> item = first(Table.ITEMS, row -> row.get(Field.ITEM_NAME).equals(key.item()));
        if (role.isDemand()) {
            return item.flatMap(row -> HistoryCells.of(row)
                            .map(history -> Texts.get(
                                    "import.worked.history",
                                    key.item(),
                                    history.total(),
                                    history.from(),
                                    history.end().minusDays(1)))
                            .or(() -> number(row, Field.DEMAND)
                                    .map(demand -> Texts.get("import.worked.yearly", Numbers.rounded(demand, 1)))))
                    .orElse("");
        }
        if (role.equals(Role.PRICE)) {
            String prices = draft.rows(Table.BREAKS).stream()
                    .filter(row -> row.offerKey().equals(key) && row.number(Field.PRICE) >= 0)
                    .limit(MOST_CELLS)
                    .map(row -> Texts.get(
                            row.number(Field.FROM) > 1 ? "sheet.change.step" : "import.worked.each",
                            Numbers.price(row.number(Field.PRICE)),
                            row.number(Field.FROM)))
                    .collect(Collectors.joining("; "));
            boolean dated = first(
                            Table.EVENTS,
                            event -> event.get(Field.EVENT_ITEM).equals(key.item())
                                    && event.get(Field.EVENT_SUPPLIER).equals(key.supplier()))
                    .isPresent();
            return dated ? Texts.get("import.worked.dated", prices) : prices;
        }
        if (role.equals(Role.ON_ORDER)) {
            return first(Table.ORDERS, row -> row.get(Field.LINE_ITEM).equals(key.item()))
                    .map(row -> Texts.get(
                            row.get(Field.ORDER_DUE_GUESSED).equals("true")
                                    ? "import.worked.guessed"
                                    : "sheet.change.due",
                            row.number(Field.LINE_QUANTITY),
                            row.get(Field.ORDER_DUE)))
                    .orElse("");
        }
        Field field = role.field();
        if (field == null || !field.isNumeric()) {
            return role.equals(Role.ITEM) ? key.item() : "";
        }
        Optional<Row> row = role.isOf(Table.ITEMS)
                ? item
                : role.isOf(Table.OFFERS)
                        ? first(Table.OFFERS, offer -> offer.offerKey().equals(key))
                        : Optional.empty();
        return row.flatMap(its -> number(its, field))
                .map(value -> role.dimension() == Dimension.DAYS
                        ? Texts.get("import.worked.days", value)
                        : Numbers.canonical(value))
                .orElse("");
    }

    private Optional<Row> first(Table table, Predicate<Row> test) {
        return draft.rows(table).stream().filter(test).findFirst();
    }

    private static Optional<Double> number(Row row, Field field) {
        return Optional.of(row.number(field)).filter(Double::isFinite);
    }
}
