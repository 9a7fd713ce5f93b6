package org.lotwise.io.importing.header;

import java.util.List;
import java.util.stream.Stream;

/** Finds the column that tells items of one name apart: their code or, failing that, their size or model. */
public final class ItemCodes {
    /** The vocabulary's rank, doubled, of the names that can only be an item's code. */
    private static final int SURE = 2;

    private final List<Column> columns;
    private final FirstRows rows;

    /** Works on the list in place. */
    ItemCodes(List<Column> columns, FirstRows rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Whether a column of codes may as well hold each supplier's own numbers. */
    public static boolean mayBeSuppliers(Column column) {
        return !column.isChosen() && !column.mentions("own-code");
    }

    /** The candidates are the columns that could name the item, the one in use first. */
    void arrange(List<Column> candidates) {
        Column name = candidates.isEmpty() ? null : candidates.get(0);
        List<Column> codes = Stream.concat(
                        columns.stream().filter(column -> column.is(Role.CODE)),
                        candidates.stream().skip(1).filter(ItemCodes::isCode))
                .toList();
        Column code = name == null
                ? null
                : codes.stream()
                        .filter(column -> (column.is(Role.CODE) && column.rank() <= 0)
                                || (!isCode(name) && identifies(column, name)))
                        .findFirst()
                        .orElse(null);
        for (Column column : List.copyOf(columns)) {
            if (code != null && column.index() == code.index()) {
                columns.set(column.index(), column.as(Role.CODE));
            } else if (column.is(Role.CODE)
                    || (column.is(Role.VARIANT)
                            && !column.isChosen()
                            && (name == null || code != null || isCode(name)))) {
                columns.set(column.index(), column.as(Role.IGNORED));
            }
        }
    }

    public static boolean isCode(Column column) {
        return isSure(column) || Vocabulary.says("code", column.header());
    }

    private static boolean isSure(Column column) {
        Column named = Column.of(0, column.header());
        return named.is(Role.ITEM) && named.rank() / 2 == SURE / 2;
    }

    /** A column may only count the rows, and a bare "Code" may be that of a whole group of items. */
    private boolean identifies(Column column, Column name) {
        boolean lineNumbers =
                rows.countsRows(column) && !Word.key(column.header()).contains("sku");
        return !lineNumbers
                && (isSure(column)
                        || (!rows.varies(name, List.of(column))
                                && !(column.is(Role.CODE)
                                        && rows.isNumeric(column)
                                        && rows.varies(column, List.of(name)))));
    }
}
