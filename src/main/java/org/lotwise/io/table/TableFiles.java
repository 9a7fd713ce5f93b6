package org.lotwise.io.table;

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

/** Saves tables in the format that a file's extension names. */
public final class TableFiles {
    private TableFiles() {}

    /** In a workbook, columns under one of the text headers keep what is typed into them as text. */
    public static void save(List<OutputTable> sheets, Set<String> textHeaders, Path file) {
        String extension = SafeFiles.extensionOf(file);
        switch (extension) {
            case "xlsx" -> SafeFiles.write(file, out -> WorkbookWriter.write(sheets, textHeaders, out));
            case "csv", "tsv" -> {
                if (sheets.size() != 1) {
                    throw new IllegalArgumentException("A text file holds one table, not " + sheets.size());
                }
                SafeFiles.write(file, out -> writeText(sheets.get(0), extension.equals("csv") ? ',' : '\t', out));
            }
            default -> throw new InputException(Texts.get("file.badExtension", file, ".xlsx, .csv, .tsv"));
        }
    }

    private static void writeText(OutputTable sheet, char separator, OutputStream out) throws IOException {
        // Without the byte-order mark Excel reads the file in the system's code page.
        out.write("\ufeff".getBytes(StandardCharsets.UTF_8));
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out, StandardCharsets.UTF_8)) {
            csv.writeRecord(sheet.header().stream().map(FormulaGuard::add).toList());
            for (List<Object> row : sheet.rows()) {
                csv.writeRecord(row.stream().map(TableFiles::text).toList());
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
