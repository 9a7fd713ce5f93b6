package org.lotwise.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.Header;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.values.SideLines;
import org.lotwise.io.table.RawRow;
import org.lotwise.io.table.SourceFile;
import org.lotwise.model.draft.Table;

/** Finds the tables among one sheet's rows: below titles, under a header of one or two rows, and one below another. */
final class TableFinder implements SourceFile.Rows {
    private static final int MOST_ROWS_ABOVE = 100;

    private final SheetContext context;
    private final Choices choices;
    private final Consumer<TableReader> found;
    private final SideLines sideLines;
    private final List<RawRow> above = new ArrayList<>();
    /** A header whose next row may still belong to it. */
    private @Nullable Header pending;

    private boolean pendingIsWhole;
    private @Nullable TableReader table;
    private List<String> firstHeaderRow = List.of();
    private List<String> pendingFirstRow = List.of();

    TableFinder(SheetContext context, Choices choices, Consumer<TableReader> found) {
        this.context = context;
        this.choices = choices;
        this.found = found;
        sideLines = new SideLines(context);
    }

    @Override
    public void accept(RawRow row) {
        if (pending != null) {
            Optional<Header> longer = pendingIsWhole ? Optional.empty() : pending.over(row);
            if (longer.isPresent()) {
                pendingIsWhole = !Header.of(row).isConvincing();
                pending = longer.get();
                return;
            }
            begin(pending);
        }
        Header header = table == null || table.mayBeHeader(row) ? Header.of(row) : null;
        if (header != null && header.isConvincing()) {
            boolean adjacent = !above.isEmpty() && above.get(above.size() - 1).number() == row.number() - 1;
            pending = adjacent ? header.under(above.get(above.size() - 1)) : header;
            pendingIsWhole = false;
            pendingFirstRow = header.texts();
            readTitles(above.size());
        } else if (table == null) {
            above.add(row);
            if (above.size() == MOST_ROWS_ABOVE) {
                guessHeader();
            }
        } else if (!table.mayHaveSideLines() || !sideLines.readAmong(row)) {
            table.read(row);
        }
    }

    @Override
    public void end() {
        if (pending != null) {
            begin(pending);
        } else if (!above.isEmpty()) {
            guessHeader();
        }
        if (table != null) {
            table.end();
        }
    }

    private void begin(Header header) {
        pending = null;
        // A header that comes again on every printed page does not start a new table.
        if (table != null
                && (header.texts().equals(firstHeaderRow)
                        || header.texts().equals(table.header().texts()))) {
            return;
        }
        if (table != null) {
            table.end();
        }
        firstHeaderRow = pendingFirstRow;
        String source = context.part().source();
        Layout layout = new Layout(
                header,
                context.part().title(),
                index -> choices.columns().get(new ColumnKey(source, header.row(), index)));
        table = new TableReader(
                context,
                header,
                layout,
                () -> choices.supplier().isEmpty() ? sideLines.supplier() : choices.supplier());
        found.accept(table);
        table.begin();
    }

    /** With no sure header, takes the likeliest row, so that the user can say what its columns are. */
    private void guessHeader() {
        List<RawRow> rows = List.copyOf(above);
        List<Header> headers = rows.stream().map(Header::of).toList();
        if (headers.stream().anyMatch(TableFinder::statesSetting)) {
            readTitles(rows.size());
            return;
        }
        int widest = rows.stream().mapToInt(RawRow::filledCount).max().orElse(0);
        int best = IntStream.range(0, rows.size())
                .filter(i -> 2 * rows.get(i).filledCount() > widest)
                .boxed()
                .max(Comparator.comparing((Integer i) ->
                                headers.get(i).score() > 0 && rows.get(i).filledCount() >= Math.min(widest, 3))
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
        readTitles(best);
        begin(headers.get(best));
        rows.subList(best + 1, rows.size()).forEach(this::accept);
    }

    /** Whether a row is one of a list of settings, each with its value beside or after its name. */
    private static boolean statesSetting(Header row) {
        List<Column> filled = row.columns().stream()
                .filter(column -> !column.header().isEmpty())
                .toList();
        return filled.size() > 1
                && filled.get(0).role().isOf(Table.SETTINGS)
                && filled.get(0).role().isNumeric()
                && filled.get(1).header().chars().anyMatch(Character::isDigit);
    }

    private void readTitles(int count) {
        for (RawRow row : above.subList(0, count)) {
            if (!sideLines.readAbove(row)) {
                context.note(row, "sheet.titleRow", row.firstFilled().text());
            }
        }
        above.clear();
    }
}
