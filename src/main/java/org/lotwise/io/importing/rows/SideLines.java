package org.lotwise.io.importing.rows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.values.DateOrder;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Reads the lines around a sheet's tables that state one fact: "Supplier: North", or "Major cost" beside 40. */
public final class SideLines {
    private static final Pattern LABELLED = Pattern.compile("(?s)([^:：]{1,60})[:：]\\s*(.*)");
    /** A label, its value and a remark. */
    private static final int MOST_CELLS = 3;

    private final SheetContext context;
    private String supplier = "";

    public SideLines(SheetContext context) {
        this.context = context;
    }

    /** The supplier that a line has named for the rows below it, or "". */
    public String supplier() {
        return supplier;
    }

    /** Reads a line above a table, which may hold several facts; false if it holds none. */
    public boolean readAbove(RawRow row) {
        return read(row, false);
    }

    /** Takes the day of a count from a title such as "Stock take 18 December 2026", if that names one day of the last few months. */
    public void readDayOfCount(List<String> titles, int row) {
        List<LocalDate> days = titles.stream()
                .filter(title -> Cue.STOCK_LIST.isIn(title) || Sense.ON_HAND.isIn(title))
                .flatMap(title -> DateOrder.datesIn(title).stream())
                .flatMap(List::stream)
                .filter(day -> !day.isAfter(context.today())
                        && day.isAfter(context.today().minusMonths(3)))
                .toList();
        if (days.size() == 1) {
            context.gathered().dayOfCount(days.get(0));
            context.messages().note(context.place(row), "sheet.settingTaken", Field.STOCK_DATE.label(), days.get(0));
        }
    }

    /** Reads a line among a table's rows, where only a colon or an unmistakable name tells it from an item. */
    public boolean readAmong(RawRow row) {
        return row.filledCount() < MOST_CELLS && read(row, true);
    }

    private boolean read(RawRow row, boolean strict) {
        boolean found = false;
        List<Integer> filled = IntStream.range(0, row.cells().size())
                .filter(index -> !row.cell(index).isEmpty())
                .boxed()
                .toList();
        for (int i = 0; i < (strict ? 1 : filled.size()); i++) {
            Matcher parts = LABELLED.matcher(row.cell(filled.get(i)).text());
            boolean colon = parts.matches();
            boolean inOneCell = colon && !parts.group(2).isEmpty();
            if (inOneCell || i + 1 < filled.size()) {
                int index = filled.get(inOneCell ? i : i + 1);
                Column label = Column.of(
                        index, colon ? parts.group(1) : row.cell(filled.get(i)).text());
                List<RawCell> cells = new ArrayList<>(row.cells());
                cells.set(index, inOneCell ? RawCell.text(parts.group(2)) : row.cell(index));
                boolean clear = colon
                        || (label.role().isOf(Table.SETTINGS) && label.role().isNumeric() && !label.hasVagueTerm());
                boolean alone = !inOneCell || filled.size() == 1;
                found |= (!strict || (clear && alone)) && take(label, new RawRow(row.number(), cells));
            }
        }
        return found;
    }

    private boolean take(Column label, RawRow row) {
        Field field = label.role().field();
        if (field == Field.SUPPLIER_NAME) {
            supplier = supplier.isEmpty() || label.rank() == 0 ? context.text(row, label) : supplier;
            return true;
        }
        if (field == null || field.table() != Table.SETTINGS) {
            return false;
        }
        String text = field.isNumeric()
                ? new NumberColumn(label, false, context).read(row).text()
                : CellSyntax.covers(field.kind())
                        ? ValueReader.structured(field, context.longText(row, label))
                        : context.text(row, label);
        if (!text.isEmpty()) {
            context.gathered()
                    .setting(
                            field,
                            text,
                            new SourceRow(context.part().source(), row.number(), Map.of(label.role(), label)));
            context.messages()
                    .note(
                            context.place(row.number()),
                            "sheet.settingTaken",
                            label.role().label(),
                            Texts.excerpt(text));
        }
        return true;
    }
}
