package org.lotwise.io.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.rows.RowReader;
import org.lotwise.io.table.Messages;

/**
 * What a reading found out about one table.
 *
 * @param title its sheet's name
 * @param firstRows below the header, as the file has them
 * @param itemNames the names in each column that could be the item's
 * @param assumedSupplier whether its prices were credited to a supplier named after its sheet
 * @param asked whether a question about its columns is open
 */
public record TableOutline(
        String source,
        String title,
        Header header,
        Layout layout,
        List<List<String>> firstRows,
        Map<Column, Set<String>> itemNames,
        RowReader.@Nullable Example example,
        boolean assumedSupplier,
        boolean asked) {
    public ColumnKey key(Column column) {
        return new ColumnKey(source, header.row(), column.index());
    }

    String place() {
        return Messages.row(source, header.row());
    }
}
