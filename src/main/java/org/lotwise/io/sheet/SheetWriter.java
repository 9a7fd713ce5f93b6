package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.lotwise.io.table.ClipboardText;
import org.lotwise.io.table.OutputTable;
import org.lotwise.io.table.TableFiles;
import org.lotwise.model.InputException;

/** Saves tables for a spreadsheet. Text stays text there, also if it looks like a formula. */
public final class SheetWriter {
    private SheetWriter() {}

    /**
     * Saves atomically, as the extension says: .xlsx with a worksheet each, or .csv or .tsv, which hold exactly one.
     *
     * @throws InputException for any other extension, or if the file cannot be written
     */
    public static void save(List<Sheet> sheets, Path file) {
        TableFiles.save(
                sheets.stream()
                        .map(sheet -> new OutputTable(sheet.name(), sheet.header(), sheet.rows()))
                        .toList(),
                Set.of(),
                file);
    }

    /** A block of cells as a spreadsheet pastes it. Negative numbers stay numbers. */
    public static String toClipboardText(List<List<String>> rows) {
        return ClipboardText.write(rows);
    }

    /** The cells of a block that a spreadsheet or {@link #toClipboardText} copied. Rows may differ in length. */
    public static List<List<String>> fromClipboardText(String text) {
        return ClipboardText.read(text);
    }
}
