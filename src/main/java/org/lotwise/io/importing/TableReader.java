package org.lotwise.io.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.check.ColumnQuestions;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.LayoutReport;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.rows.DataRows;
import org.lotwise.io.importing.rows.LogRows;
import org.lotwise.io.importing.rows.RowReader;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.Limit;
import org.lotwise.text.Texts;

/** Takes the rows of one table: keeps the first for the preview, passes over those that are no data, and reads the rest. */
final class TableReader {
    private static final int ROWS_SHOWN = 20;
    private static final int LONGEST_KEPT = 200;

    private final SheetContext context;
    private final Header header;
    private final Layout layout;
    private final List<RowReader> readers;
    private final RowReader reader;
    private final boolean own;
    private @Nullable ColumnQuestions questions;
    private boolean asked;
    private final boolean readable;

    private final int[] nameColumns;
    private final List<List<String>> firstRows = new ArrayList<>();
    private final Map<Column, Set<String>> itemNames = new LinkedHashMap<>();

    private boolean anyRowFits;
    private int firstLongRow;

    /** The supplier is that of prices without a supplier column; "" if no one has named it. */
    TableReader(
            SheetContext context,
            Header header,
            Layout layout,
            Sample rows,
            List<String> titles,
            Supplier<String> supplier) {
        this.context = context;
        this.header = header;
        this.layout = layout;
        readable = layout.lack().isEmpty();
        own = layout.isOwnList();
        readers = layout.parts().stream()
                .<RowReader>map(part -> layout.isLog()
                        ? new LogRows(context, header, layout, rows, supplier)
                        : new DataRows(context, header, part, rows, titles, supplier))
                .toList();
        reader = readers.get(0);
        questions = new ColumnQuestions(context, header, layout, rows);
        nameColumns = layout.columns(Role.ITEM, layout.has(Role.ITEM_USE) ? Role.PERIOD : Role.SUPPLIER).stream()
                .mapToInt(Column::index)
                .toArray();
        layout.itemColumns().forEach(column -> itemNames.put(column, new HashSet<>()));
    }

    /** Whether a line among its rows may state a fact, such as "Major cost: 40", rather than be one of them. */
    boolean mayHaveSideLines() {
        return nameColumns.length > 0 && !own;
    }

    TableOutline outline() {
        return new TableOutline(
                context.part().source(),
                context.part().title(),
                header,
                layout,
                firstRows,
                itemNames,
                reader.example(),
                reader.assumedSupplier(),
                asked);
    }

    void begin() {
        if (readable) {
            LayoutReport.write(layout, context.place(header.row()), context.messages());
            layout.columns().stream()
                    .filter(column -> column.role().isNumeric())
                    .forEach(column ->
                            context.seeCurrency(column.unit().currency(), () -> context.place(header.row(), column)));
        }
    }

    /** A row of nothing but dashes is a line under the header. */
    private boolean isRule(RawRow row) {
        for (RawCell cell : row.cells()) {
            if (!cell.isEmpty() && (cell.text().charAt(0) != '-' || !cell.text().matches("-+"))) {
                return false;
            }
        }
        return !own;
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_KEPT));
    }

    void read(RawRow row) {
        context.progress().run();
        if (firstRows.size() < ROWS_SHOWN) {
            firstRows.add(layout.columns().stream()
                    .map(column -> Texts.excerpt(row.cell(column.index()).text()))
                    .toList());
        }
        // A table that was copied from a chat or a wiki ends in a code fence.
        if (!readable
                || !fits(row)
                || (row.filledCount() == 1 && row.cell(0).text().equals("```"))
                || isRule(row)) {
            return;
        }
        if (isTotal(row)) {
            context.note(row, "sheet.totalRow", row.firstFilled().text());
            return;
        }
        itemNames.forEach((column, names) -> {
            String name = row.cell(column.index()).text();
            if (names.size() < Limit.ITEMS.most() && !name.isEmpty()) {
                names.add(cut(name));
            }
        });
        for (RowReader part : readers) {
            part.read(row);
        }
        if (questions != null) {
            questions.see(row);
        }
    }

    void end() {
        if (readable) {
            readers.forEach(RowReader::finish);
        }
        asked = questions != null && questions.ask();
        // The rows that it has kept are of no further use, and there may be thousands of tables.
        questions = null;
        if (anyRowFits && firstLongRow > 0) {
            context.messages()
                    .fault(
                            context.place(firstLongRow),
                            "sheet.longRow",
                            header.columns().size());
        }
    }

    /** In a text file a row with too many cells has a separator in a value, which shifts all that follow. */
    private boolean fits(RawRow row) {
        int width = header.columns().size();
        boolean overflows = false;
        for (int i = width; i < row.cells().size(); i++) {
            overflows |= !row.cell(i).isEmpty();
        }
        if (overflows && context.part().separator() != 0) {
            context.messages().fault(context.place(row.number()), "sheet.longRow", width);
            return false;
        }
        if (overflows) {
            context.note(row, "sheet.noHeader", "");
        }
        anyRowFits |= row.cells().size() == width;
        if (context.part().separator() == ',' && row.cells().size() > width && firstLongRow == 0) {
            firstLongRow = row.number();
        }
        return true;
    }

    // A row that names both an item and a supplier is data, whatever they are called.
    private boolean isTotal(RawRow row) {
        int named = 0;
        for (int index : nameColumns) {
            named += row.cell(index).isEmpty() ? 0 : 1;
        }
        if (named > 1 || nameColumns.length == 0 || own) {
            return false;
        }
        String label = row.firstFilled().text();
        for (int index : nameColumns) {
            label = row.cell(index).isEmpty() ? label : row.cell(index).text();
        }
        return !reader.isCurrentName(label) && (Sample.isTotal(label) || isGroupTotal(label));
    }

    /** "Beans Total", as a spreadsheet's subtotals are called. */
    private boolean isGroupTotal(String label) {
        int last = label.lastIndexOf(' ');
        int first = label.indexOf(' ');
        return first > 0
                && ((reader.isCurrentName(label.substring(0, last))
                                && label.substring(last + 1).matches("(?i)(sub)?total|汇总|小计|ergebnis"))
                        || (reader.isCurrentName(label.substring(first + 1))
                                && Sample.isTotal(label.substring(0, first))));
    }
}
