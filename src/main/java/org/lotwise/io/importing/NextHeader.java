package org.lotwise.io.importing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.Limit;
import org.lotwise.text.WrittenNumber;

/** Tells the header of a further table from the rows of the one before it. */
final class NextHeader {
    private static final int LONGEST_KEPT = 200;

    private final Header header;
    private int[] numberColumns = {};
    private final Map<String, Boolean> columnNames = new HashMap<>();
    private int lastRow;

    NextHeader(Header header, Layout layout) {
        this.header = header;
        watch(layout);
        lastRow = header.row();
    }

    /** Takes the columns that hold numbers, which are better known once the first rows have been seen. */
    void watch(Layout layout) {
        numberColumns = layout.columns().stream()
                .filter(column -> column.role().isNumeric())
                .mapToInt(Column::index)
                .toArray();
    }

    /** The header that a row is, if it is one. Every row of the table must be passed in. */
    Optional<Header> in(RawRow row) {
        boolean adjacent = row.number() <= lastRow + 1;
        lastRow = row.filledCount() > 1 ? row.number() : lastRow;
        if (!mayBeHeader(row)) {
            return Optional.empty();
        }
        // "Ingredient" and "Wholesaler" are names of columns, and also what a row of data may say.
        return Optional.of(Header.of(row))
                .filter(Header::isConvincing)
                .filter(found -> !adjacent
                        || (numberColumns.length == 0 && row.cells().stream().noneMatch(RawCell::startsWithDigit))
                        || found.columns().stream()
                                .anyMatch(column -> column.role().isNumeric() && !column.is(Role.PACK_SIZE)));
    }

    /** A quick test that spares nearly all rows of data a look at their words. */
    private boolean mayBeHeader(RawRow row) {
        for (int index : numberColumns) {
            RawCell cell = row.cell(index);
            if ((cell.startsWithDigit() || WrittenNumber.of(cell.text()).isPresent())
                    && !cell.text().equals(header.columns().get(index).header())) {
                return false;
            }
        }
        return row.filledCount() > 1
                && row.cells().stream().filter(this::isColumnName).limit(2).count() == 2;
    }

    private boolean isColumnName(RawCell cell) {
        if (cell.kind() != RawCell.Kind.TEXT || cell.isEmpty() || cell.text().length() > LONGEST_KEPT) {
            return false;
        }
        if (columnNames.size() > Limit.ITEMS.most() * 2) {
            columnNames.clear();
        }
        return columnNames.computeIfAbsent(
                cell.text(), text -> Column.of(0, text).isUsed());
    }
}
