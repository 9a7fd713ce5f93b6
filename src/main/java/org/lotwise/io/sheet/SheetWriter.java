package org.lotwise.io.sheet;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Saves tables for a spreadsheet. Text stays text there, also if it looks like a formula. */
public final class SheetWriter {
    private SheetWriter() {}

    /**
     * Saves atomically, as the extension says: .xlsx with a worksheet each, or .csv or .tsv, which hold exactly one.
     *
     * @throws InputException for any other extension, or if the file cannot be written
     */
    public static void save(List<Sheet> sheets, Path file) {
        String extension = SafeFiles.extensionOf(file);
        switch (extension) {
            case "xlsx" -> SafeFiles.write(file, out -> WorkbookWriter.write(sheets, Set.of(), out));
            case "csv", "tsv" -> {
                if (sheets.size() != 1) {
                    throw new IllegalArgumentException("A text file holds one table, not " + sheets.size());
                }
                SafeFiles.write(file, out -> writeText(sheets.get(0), extension.equals("csv") ? ',' : '\t', out));
            }
            default -> throw new InputException(Texts.get("file.badExtension", file, ".xlsx, .csv, .tsv"));
        }
    }

    /** A block of cells as a spreadsheet pastes it. Negative numbers stay numbers. */
    public static String toClipboardText(List<List<String>> rows) {
        return ClipboardText.write(rows);
    }

    /** The cells of a block that a spreadsheet or {@link #toClipboardText} copied. Rows may differ in length. */
    public static List<List<String>> fromClipboardText(String text) {
        return ClipboardText.read(text);
    }

    private static void writeText(Sheet sheet, char separator, OutputStream out) throws IOException {
        // Without the byte-order mark Excel reads the file in the system's code page.
        out.write("\ufeff".getBytes(StandardCharsets.UTF_8));
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out, StandardCharsets.UTF_8)) {
            csv.writeRecord(sheet.header().stream().map(FormulaGuard::add).toList());
            for (List<Object> row : sheet.rows()) {
                csv.writeRecord(row.stream().map(SheetWriter::text).toList());
            }
        }
    }

    private static String text(Object cell) {
        if (cell instanceof Number number) {
            String text = Double.isFinite(number.doubleValue()) ? Numbers.canonical(number.doubleValue()) : "";
            // 1.125 could be taken for 1125, and 1.1250 cannot.
            int point = text.indexOf('.');
            return point > 0 && point <= 3 && text.length() == point + 4 && !text.startsWith("0") ? text + "0" : text;
        }
        return FormulaGuard.add(cell.toString());
    }
}
