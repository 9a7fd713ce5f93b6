package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.WrittenNumber;
import org.lotwise.ui.state.document.Typing;

/** Works out where pasted cells go when their first row names their columns. */
final class HeadedPaste {
    private static final Set<Table> IMPORTED = Set.of(Table.ITEMS, Table.SUPPLIERS, Table.OFFERS, Table.BREAKS);

    private final DraftSource source;
    private final List<List<String>> rows;
    private final List<Column> headers = new ArrayList<>();

    /** The first of the rows is the one that may be headers. */
    HeadedPaste(DraftSource source, List<List<String>> rows) {
        this.source = source;
        this.rows = rows;
        for (String text : rows.get(0)) {
            // A header copied from this grid has a symbol and a unit in it, so it is read as the field's plain header.
            int own = titled(text);
            headers.add(Column.of(
                    headers.size(),
                    own < 0 ? Row.tidy(text) : source.fields().get(own).sheetHeader()));
        }
    }

    /** Whether the first row has names of columns, and neither a value nor the name of something that exists. */
    boolean hasKnownHeaders() {
        List<Column> named = headers.stream().filter(Column::isUsed).toList();
        boolean numbers = headers.stream()
                .anyMatch(column -> WrittenNumber.of(column.header()).isPresent());
        boolean existing = Stream.of(Field.ITEM_NAME, Field.SUPPLIER_NAME)
                .anyMatch(field -> !Collections.disjoint(source.draft().names(field), rows.get(0)));
        // In a single column of words, "Material" above "Paper" may be a header or the first name of the list.
        boolean plain = named.size() == 1
                && !named.get(0).role().isNumeric()
                && titled(rows.get(0).get(named.get(0).index())) < 0
                && headers.size() == 1;
        return !named.isEmpty()
                && !plain
                && !(existing && named.size() < 2)
                && (!numbers || named.stream().filter(Column::isNamed).count() > 2);
    }

    /** Whether the grid's table is one that an import fills by name. */
    boolean isImported() {
        return IMPORTED.contains(source.table());
    }

    /**
     * The cells as a table to import. If they name nothing, they get the names of the grid's rows from the cursor on.
     *
     * @param position the source's row for each of the pasted ones
     * @return empty if such a row has no name
     */
    Optional<PastedTable> table(IntUnaryOperator position) {
        List<Field> keys = missingKeys();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<List<String>> cells = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = new ArrayList<>(
                    i == 0 ? headers.stream().map(Column::header).toList() : rows.get(i));
            boolean blank = row.stream().allMatch(String::isBlank);
            row.addAll(Collections.nCopies(width - row.size(), ""));
            for (Field key : blank ? List.<Field>of() : keys) {
                row.add(
                        i == 0
                                ? key.sheetHeader()
                                : source.row(position.applyAsInt(i - 1))
                                        .orElseGet(source::newRow)
                                        .get(key));
                if (row.get(row.size() - 1).isEmpty()) {
                    return Optional.empty();
                }
            }
            cells.add(row);
        }
        DecimalMark mark = Typing.usesDecimalComma(rows.stream().skip(1).flatMap(List::stream))
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
        return Optional.of(new PastedTable(
                cells, ImportOptions.DETECT.withDecimalMark(mark).withSupplier(supplier(position.applyAsInt(0)))));
    }

    /** For a table that no import fills: the grid's column for each pasted one, or -1. */
    List<Integer> columns() {
        List<Field> fields = source.fields();
        return headers.stream()
                .map(column -> {
                    List<Field> meant = fields.stream()
                            .filter(field -> column.is(field)
                                    || (column.is(Role.ITEM)
                                            && field.spec().refersTo().equals(Optional.of(Table.ITEMS)))
                                    || (column.is(Role.FROM) && field.spec().dimension() == Dimension.UNITS)
                                    || (field.kind() == Field.Kind.DATE && column.has(Sense.DATE, Sense.DUE)))
                            .toList();
                    return meant.size() == 1 ? fields.indexOf(meant.get(0)) : -1;
                })
                .toList();
    }

    private List<Field> missingKeys() {
        Table table = source.table();
        // An unknown column of words may name the rows, in another order than the grid's.
        boolean words = headers.stream()
                .anyMatch(column -> !column.isUsed()
                        && column.wording().hasOnly(Sense.UNKNOWN, Sense.ITEM, Sense.NAME)
                        && rows.stream()
                                .skip(1)
                                .anyMatch(row -> column.index() < row.size()
                                        && row.get(column.index()).chars().anyMatch(Character::isLetter)
                                        && WrittenNumber.of(row.get(column.index()))
                                                .isEmpty()));
        if (has(Role.ITEM) || has(Role.CODE) || words || (table == Table.SUPPLIERS && has(Role.SUPPLIER))) {
            return List.of();
        }
        Stream<Field> keys = table.keys().stream().filter(key -> !has(Role.of(key)));
        boolean onlyPrices = table == Table.BREAKS && !has(Role.FROM) && !has(Role.MINIMUM) && has(Role.PRICE);
        return Stream.concat(keys, onlyPrices ? Stream.of(Field.FROM) : Stream.empty())
                .toList();
    }

    /** The supplier whom the page is showing, or "". */
    private String supplier(int cursor) {
        return switch (source.table()) {
            case SUPPLIERS ->
                source.row(cursor).map(row -> row.get(Field.SUPPLIER_NAME)).orElse("");
            case OFFERS, BREAKS -> source.newRow().offerKey().supplier();
            default -> "";
        };
    }

    private boolean has(Role role) {
        return headers.stream().anyMatch(column -> column.is(role));
    }

    private int titled(String text) {
        return IntStream.range(0, source.columns().size())
                .filter(column -> source.columns().get(column).title().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElse(-1);
    }
}
