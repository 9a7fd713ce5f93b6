package org.lotwise.io.importing;

import java.util.List;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Evidence;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.table.Messages;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.io.table.SourceFile;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;

/**
 * Counts the prices in a huge file without keeping anything, which refuses one past the limit in half the time of an
 * import. It counts only the plainest rows; what it misses, the import itself catches.
 */
final class BreakCount implements SourceFile.Rows {
    private static final int MOST_ROWS_ABOVE = 100;

    private final SourceFile.Part part;
    private List<Column> names = List.of();
    private List<Column> prices = List.of();
    private int rowsAbove;
    private long count;

    private BreakCount(SourceFile.Part part) {
        this.part = part;
    }

    /** Throws {@link InputException} if a sheet has too many, or the file cannot be read. */
    static void check(SourceFile file) {
        if (file.isHuge()) {
            file.read(BreakCount::new, new Messages());
        }
    }

    @Override
    public void accept(RawRow row) {
        if (!prices.isEmpty()) {
            count(row);
        } else if (rowsAbove++ < MOST_ROWS_ABOVE) {
            Layout layout = Layout.of(Header.of(row), Evidence.ofTitle(part.title()), index -> null);
            names = layout.columns().stream()
                    .filter(column -> column.is(Role.ITEM) || column.is(Role.SUPPLIER))
                    .toList();
            prices = names.size() == 2 && !layout.has(Role.VALID_TO)
                    ? layout.pairs().stream().map(Layout.Pair::price).toList()
                    : List.of();
        }
    }

    @Override
    public void end() {
        Limit.PRICE_BREAKS.check(count, part.source());
    }

    // Only a row with both its names is surely no total, and only a price that is not 0 surely fills its pair.
    private void count(RawRow row) {
        if (row.cell(names.get(0).index()).isEmpty()
                || row.cell(names.get(1).index()).isEmpty()) {
            return;
        }
        for (Column price : prices) {
            RawCell cell = row.cell(price.index());
            count += cell.startsWithDigit()
                            && (prices.size() == 1 || !cell.text().startsWith("0"))
                    ? 1
                    : 0;
        }
        end();
    }
}
