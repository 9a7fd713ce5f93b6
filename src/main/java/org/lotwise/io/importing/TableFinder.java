package org.lotwise.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Evidence;
import org.lotwise.io.importing.columns.Header;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.rows.SideLines;
import org.lotwise.io.importing.values.SheetContext;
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
    /** The present table's header. Its reader is made once its first rows are there to judge its columns by. */
    private @Nullable Header header;

    private @Nullable NextHeader nextHeader;
    private @Nullable TableReader table;
    private final List<RawRow> waiting = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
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
        Header next = nextHeader == null ? Header.of(row) : nextHeader.in(row).orElse(null);
        if (next != null && next.isConvincing()) {
            RawRow last = above.isEmpty() ? null : above.get(above.size() - 1);
            boolean adjacent = last != null && last.number() == row.number() - 1;
            pending = last != null && adjacent ? next.under(last) : next;

            pendingIsWhole = false;
            pendingFirstRow = next.texts();
            readTitles(above.size());
        } else if (header == null) {
            above.add(row);
            if (above.size() == MOST_ROWS_ABOVE) {
                guessHeader();
            }
        } else if (table != null) {
            read(table, row);
        } else {
            waiting.add(row);
            if (waiting.size() == Sample.MOST) {
                open(header);
            }
        }
    }

    @Override
    public void end() {
        if (pending != null) {
            begin(pending);
        } else if (!above.isEmpty()) {
            guessHeader();
        }
        close();
    }

    private void begin(Header next) {
        pending = null;
        // A header that comes again on every printed page does not start a new table.
        if (header != null
                && (next.texts().equals(firstHeaderRow) || next.texts().equals(header.texts()))) {
            return;
        }
        close();
        firstHeaderRow = pendingFirstRow;
        header = next;
        nextHeader = new NextHeader(
                next, layout(next, Evidence.ofTitle(context.part().title())));
    }

    private TableReader open(Header its) {
        Sample rows = new Sample(List.copyOf(waiting));
        waiting.clear();
        Layout layout = layout(
                its,
                new Evidence(
                        context.part().title(),
                        List.copyOf(titles),
                        rows,
                        context.questions(),
                        context.gathered()::isSupplier,
                        context.today()));
        if (nextHeader != null) {
            nextHeader.watch(layout);
        }
        TableReader reader = new TableReader(
                context,
                its,
                layout,
                rows,
                List.copyOf(titles),
                () -> choices.supplier().isEmpty() ? sideLines.supplier() : choices.supplier());
        table = reader;
        if (layout.has(Role.STOCK)) {
            sideLines.readDayOfCount(titles, its.row());
        }
        titles.clear();
        found.accept(reader);
        reader.begin();
        rows.rows().forEach(row -> read(reader, row));
        return reader;
    }

    private void close() {
        if (header != null) {
            (table == null ? open(header) : table).end();
            table = null;
        }
    }

    private void read(TableReader reader, RawRow row) {
        if (!reader.mayHaveSideLines() || !sideLines.readAmong(row)) {
            reader.read(row);
        }
    }

    private Layout layout(Header its, Evidence evidence) {
        return Layout.of(
                its,
                evidence,
                index -> choices.columns().get(new ColumnKey(context.part().source(), its.row(), index)));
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
                                headers.get(i).hasKnownWords() && rows.get(i).filledCount() >= Math.min(widest, 3))
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
        readTitles(best);
        boolean headless = best + 1 < rows.size() && headers.get(best).isDataLike(rows.get(best + 1));
        begin(headless ? headers.get(best).blank() : headers.get(best));
        rows.subList(headless ? best : best + 1, rows.size()).forEach(this::accept);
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
                if (row.filledCount() == 1) {
                    titles.add(row.firstFilled().text());
                }
            }
        }
        above.clear();
    }
}
