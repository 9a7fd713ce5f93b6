package org.lotwise.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lotwise.model.InputException;
import org.lotwise.text.TextWidth;
import org.lotwise.text.Texts;

/** Writes tables as the worksheets of an .xlsx file. */
public final class WorkbookWriter {
    private static final int LONGEST_NAME = 31;
    private static final int ROWS_MEASURED = 500;
    private static final int ROWS_IN_MEMORY = 5_000;
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;
    private static final int COLUMNS_UPRIGHT = 5;

    private WorkbookWriter() {}

    /** Columns under one of the text headers keep what is typed into them as text, so that 007 stays 007. */
    static void write(List<OutputTable> sheets, Set<String> textHeaders, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Lotwise", null);
        // Excel keeps the name "History" for itself.
        Set<String> taken = new HashSet<>(Set.of("history"));
        for (OutputTable sheet : sheets) {
            write(sheet, textHeaders, workbook.newWorksheet(freeName(sheet.name(), taken)));
        }
        workbook.finish();
    }

    private static void write(OutputTable sheet, Set<String> textHeaders, Worksheet page) throws IOException {
        if (sheet.rows().size() >= Worksheet.MAX_ROWS) {
            throw new InputException(Texts.get("sheet.tooManyRows", sheet.name(), Worksheet.MAX_ROWS));
        }
        page.freezePane(0, 1);
        fitToPageWidth(page);
        page.pageOrientation(sheet.header().size() > COLUMNS_UPRIGHT ? "landscape" : "portrait");
        page.repeatRows(0);
        for (int column = 0; column < sheet.header().size(); column++) {
            page.width(column, width(sheet, column));
            if (textHeaders.contains(sheet.header().get(column))) {
                page.style(column).format("@").set();
            }
            put(page, 0, column, sheet.header().get(column));
            page.style(0, column).bold().fillColor("E8ECF1").set();
        }
        int row = 0;
        for (List<Object> cells : sheet.rows()) {
            row++;
            for (int column = 0; column < cells.size(); column++) {
                put(page, row, column, cells.get(column));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                page.flush();
            }
        }
        page.finish();
    }

    /** One page wide, and as many long as it takes. */
    public static void fitToPageWidth(Worksheet page) {
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
    }

    private static void put(Worksheet page, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                page.value(row, column, number);
            }
        } else if (cell instanceof LocalDate date) {
            page.value(row, column, date);
            page.style(row, column).format("yyyy-mm-dd").set();
        } else if (!cell.toString().isEmpty()) {
            String text = cell.toString();
            page.value(row, column, XmlEscapes.add(text));
            // The text format keeps a code such as 007, or a name such as =A1, from changing when its cell is edited.
            if (FormulaGuard.isNeeded(text) || text.startsWith("0")) {
                page.style(row, column).format("@").set();
            }
        }
    }

    private static int width(OutputTable sheet, int column) {
        int widest = sheet.rows().stream()
                .limit(ROWS_MEASURED)
                .filter(row -> column < row.size() && row.get(column) instanceof String)
                .mapToInt(row -> TextWidth.of(row.get(column).toString()))
                .reduce(TextWidth.of(sheet.header().get(column)), Math::max);
        return Math.min(WIDEST, Math.max(NARROWEST, widest) + 3);
    }

    private static String freeName(String wanted, Set<String> taken) {
        String safe = wanted.replaceAll("[\\\\/?*\\[\\]:\\p{Cntrl}]", "-");
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String cut = safe.substring(0, Math.min(safe.length(), LONGEST_NAME - suffix.length()))
                    .replaceAll("^['\\s]+|['\\s\\p{Cs}]+$", "");
            String name = (cut.isEmpty() ? "-" : cut) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
