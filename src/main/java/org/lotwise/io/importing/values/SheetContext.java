package org.lotwise.io.importing.values;

import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.table.Messages;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.io.table.SourceFile;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** What the readers of one sheet share. */
public record SheetContext(
        SourceFile.Part part,
        NumberStyle style,
        Gathered gathered,
        Messages messages,
        LocalDate today,
        Runnable progress) {
    private static final int LONGEST_NAME = 1_000;
    private static final Pattern ERROR =
            Pattern.compile("#(N/A|NV|(REF|VALUE|DIV/0|NUM|NULL|SPILL|BEZUG|WERT)!|NAME\\?|##+)");

    public String place(int row) {
        return Messages.row(part.source(), row);
    }

    public String place(int row, Column column) {
        return Texts.get("sheet.cell", place(row), column.label());
    }

    /** A place that is worded only if it is needed, and that does not keep its row. */
    public Supplier<String> lazyPlace(RawRow row, Column column) {
        int number = row.number();
        return () -> place(number, column);
    }

    public void note(RawRow row, String key, String text) {
        messages.noteOnRow(part.source(), row.number(), key, text);
    }

    /** The sheet's own name, as the supplier of prices that name none. */
    public String assumedSupplier() {
        messages.noteOnce(part.source(), part.source(), "sheet.assumedSupplier", part.title());
        return part.title().isBlank() ? "?" : Row.tidy(part.title());
    }

    public Questions questions() {
        return gathered.questions();
    }

    /** An answer that gives a column of a table a meaning. */
    public Question.Answer meaning(Header header, Column column, Role role, String label) {
        boolean unique = !column.header().isEmpty()
                && column.header().matches("[^\"$`!\\\\\\p{Cntrl}]*")
                && header.texts().stream()
                                .filter(column.header()::equalsIgnoreCase)
                                .count()
                        == 1;
        return new Question.Answer(
                label,
                new ColumnKey(part.source(), header.row(), column.index()),
                unique ? column.header() : RawRow.letter(column.index()),
                role.id());
    }

    public void seeCurrency(String sign, Supplier<String> place) {
        gathered.currencies().see(sign, place, messages);
    }

    /** Whether a cell has a value at all, and not a formula's failure, which is a fault. */
    boolean isSound(RawCell cell, Supplier<String> place) {
        if (cell.kind() == RawCell.Kind.UNCOMPUTED) {
            messages.fault(place.get(), "sheet.uncomputed");
            return false;
        }
        if (cell.kind() == RawCell.Kind.ERROR
                || (cell.text().startsWith("#") && ERROR.matcher(cell.text()).matches())) {
            messages.fault(place.get(), "sheet.errorCell", Texts.excerpt(cell.text()));
            return false;
        }
        return true;
    }

    /** The year in a column that the table may lack; 0 for none. */
    public int year(RawRow row, @Nullable Column column) {
        String text = text(row, column);
        return text.length() == 4 && text.matches("(?:19|20)\\d\\d") ? Integer.parseInt(text) : 0;
    }

    /** The text of a date or a list, which may be longer than a name. */
    public String longText(RawRow row, @Nullable Column column) {
        if (column == null) {
            return "";
        }
        RawCell cell = row.cell(column.index());
        return isSound(cell, () -> place(row.number(), column)) ? cell.text() : "";
    }

    /** The text in a column that the table may lack. */
    public String text(RawRow row, @Nullable Column column) {
        if (column == null) {
            return "";
        }
        RawCell cell = row.cell(column.index());
        if (cell.text().length() > LONGEST_NAME) {
            messages.fault(place(row.number(), column), "sheet.longName", Texts.excerpt(cell.text()), LONGEST_NAME);
            return Texts.excerpt(cell.text());
        }
        if (isSound(cell, () -> place(row.number(), column)) && cell.kind() == RawCell.Kind.DATE) {
            note(row, "sheet.dateAsName", cell.text());
        }
        return cell.text();
    }
}
