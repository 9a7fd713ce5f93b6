package org.lotwise.io.sheet;

import java.util.List;

/**
 * A table that was found in a file, for a preview.
 *
 * @param source the file's name, with the worksheet's if it has one
 * @param headerRow counted from 1
 * @param firstRows up to 20 rows below the header, as the file has them, each with a cell for every column
 */
public record FoundTable(String source, int headerRow, List<FoundColumn> columns, List<List<String>> firstRows) {
    public FoundTable {
        columns = List.copyOf(columns);
        firstRows = List.copyOf(firstRows);
    }

    /** A column and what it was read as. {@link ImportOptions#withColumn} takes its ref to change that. */
    public record FoundColumn(ColumnRef ref, String letter, String header, Meaning meaning) {}

    /** All that one of its columns can be set to. */
    public List<Meaning> meanings() {
        int inUse = columns.stream()
                .mapToInt(column -> column.meaning().role().tier())
                .max()
                .orElse(0);
        return Meaning.all(Math.max(inUse, columns.size() / 2));
    }
}
