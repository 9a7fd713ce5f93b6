package org.lotwise.io.table;

import java.util.List;
import java.util.function.Function;

/** A block of cells from the clipboard, as a file with one sheet. */
public record PastedCells(String name, List<List<String>> rows) implements SourceFile {
    @Override
    public void read(Function<Part, Rows> reader, Messages messages) {
        Rows sheet = reader.apply(new Part(name, name, '\0'));
        for (int i = 0; i < rows.size(); i++) {
            RawRow row = new RawRow(
                    i + 1,
                    rows.get(i).stream()
                            .limit(RawRow.MOST_COLUMNS)
                            .map(RawCell::text)
                            .toList());
            if (row.filledCount() > 0) {
                sheet.accept(row);
            }
        }
        sheet.end();
    }

    @Override
    public boolean isHuge() {
        return false;
    }
}
