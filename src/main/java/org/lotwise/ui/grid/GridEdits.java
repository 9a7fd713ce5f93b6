package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.SheetWriter;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.document.Typing;

/** What can be done to a grid's selected block. Each change is one step of the undo history. */
public final class GridEdits {
    private final GridViewModel grid;
    private final GridSource source;
    private final StringProperty status;
    private final Block block;

    GridEdits(GridViewModel grid, GridSource source, StringProperty status) {
        this.grid = grid;
        this.source = source;
        this.status = status;
        block = grid.selection().get();
    }

    /** The block as a spreadsheet takes it. */
    public String copy() {
        return SheetWriter.toClipboardText(texts(rows(), block.left(), block.right()));
    }

    /** All shown rows, under their headers. */
    public String copyTable() {
        List<List<String>> table = new ArrayList<>(
                texts(IntStream.range(0, grid.filledRows()), 0, grid.columns().size() - 1));
        table.add(0, grid.columns().stream().map(ResultTable.Column::title).toList());
        return SheetWriter.toClipboardText(table);
    }

    /**
     * Pastes at the block's corner, adding rows as needed. A single value fills the block. Cells under headers go by
     * those, and names go to their own rows.
     *
     * @return the cells, if they have headers that the user has to be asked about; nothing is pasted then
     */
    public Optional<PastedTable> paste(String clipboard) {
        List<List<String>> pasted = SheetWriter.fromClipboardText(clipboard).stream()
                .filter(row -> row.size() == 1 || !isBlank(row))
                .toList();
        if (pasted.stream().allMatch(GridEdits::isBlank)
                || source.takesByName(pasted)
                || !source.editable(grid.sourceRow(block.top()), block.left())) {
            return Optional.empty();
        }
        HeadedPaste headers =
                pasted.size() > 1 && source instanceof DraftSource draft ? new HeadedPaste(draft, pasted) : null;
        boolean known = headers != null && headers.hasKnownHeaders();
        boolean headed = known || (pasted.size() > 1 && isHeader(pasted.get(0), pasted.get(1)));
        List<List<String>> rows = headed ? pasted.subList(1, pasted.size()) : pasted;
        if (headed && headers != null && headers.isImported()) {
            return importCells(headers);
        }
        if (known && headers != null) {
            place(rows, headers.columns(), true);
        } else if (rows.size() == 1 && rows.get(0).size() == 1) {
            fill(
                    IntStream.rangeClosed(block.top(), block.bottom()),
                    column -> rows.get(0).get(0));
        } else {
            int width = rows.stream().mapToInt(List::size).max().orElse(0);
            place(
                    rows,
                    IntStream.range(block.left(), block.left() + width)
                            .mapToObj(column -> column < grid.columns().size() ? column : -1)
                            .toList(),
                    headed);
        }
        return Optional.empty();
    }

    private Optional<PastedTable> importCells(HeadedPaste headers) {
        Optional<PastedTable> table = headers.table(this::rowUnder);
        if (table.isEmpty()) {
            status.set(Texts.get("grid.pasteNeedsNames"));
            return table;
        }
        GuidedImport read = table.get().read(grid.document().draft());
        if (read.update().isEmpty() || read.preview().assumedSupplier()) {
            status.set(Texts.get("grid.pasteUnclear"));
            return table;
        }
        table.get().apply(((DraftSource) source).workspace(), read);
        return Optional.empty();
    }

    /** The columns are the grid's for each pasted one, or -1 where it has none. */
    private void place(List<List<String>> pasted, List<Integer> columns, boolean headed) {
        NamedPaste names = source instanceof DraftSource draft && !headed
                ? new NamedPaste(draft, pasted, this::rowUnder, block.left())
                : null;
        if (names != null && names.reassignsPrices()) {
            status.set(Texts.get("grid.pasteReassigns"));
            return;
        }
        Optional<List<Integer>> byNames = names == null ? Optional.empty() : names.byNames();
        int before = source.rowCount();
        List<GridSource.Entry> entries = new ArrayList<>();
        for (int row = 0; row < pasted.size(); row++) {
            int target = byNames.isPresent() ? byNames.get().get(row) : rowUnder(row);
            for (int column = 0;
                    column < Math.min(columns.size(), pasted.get(row).size());
                    column++) {
                if (columns.get(column) >= 0) {
                    entries.add(new GridSource.Entry(
                            target, columns.get(column), pasted.get(row).get(column)));
                }
            }
        }
        status.set("");
        grid.write(entries);
        grid.select(block.top(), block.left());
        if (byNames.isEmpty()) {
            grid.extendTo(block.top() + pasted.size() - 1, block.left() + columns.size() - 1);
        }
        long dropped = columns.stream().filter(column -> column < 0).count();
        status.set(Stream.of(
                        Texts.get("grid.pasted", pasted.size()),
                        headed ? Texts.get("grid.headerSkipped") : "",
                        byNames.isPresent() ? Texts.get("grid.pastedByNames", source.rowCount() - before) : "",
                        dropped > 0 ? Texts.get("grid.columnsDropped", dropped) : "",
                        status.get())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Texts.joiningSentences()));
    }

    private int rowUnder(int pastedRow) {
        return grid.sourceRow(block.top() + pastedRow);
    }

    /** Empties the block. Rows that would have nothing left are deleted. */
    public void clear() {
        boolean nothingLeft = rows().allMatch(row -> IntStream.range(
                        0, grid.columns().size())
                .allMatch(column -> block.contains(row, column)
                        || grid.editText(row, column).isEmpty()));
        if (nothingLeft && source.growable()) {
            deleteRows();
        } else {
            fill(rows(), column -> "");
        }
    }

    public void deleteRows() {
        Set<Integer> doomed = rows().map(grid::sourceRow)
                .filter(row -> source.growable() && source.editable(row, 0))
                .boxed()
                .collect(Collectors.toSet());
        if (!doomed.isEmpty()) {
            source.delete(doomed);
            grid.select(block.top(), block.left());
        }
    }

    /** Copies the block's first row to the others or, for a block of one row, the row above into it. */
    public void fillDown() {
        int from = block.top() == block.bottom() ? block.top() - 1 : block.top();
        if (from >= 0) {
            fill(
                    block.top() == block.bottom() ? IntStream.of(block.top()) : rows().skip(1),
                    column -> grid.editText(from, column));
        }
    }

    private void fill(IntStream rows, IntFunction<String> text) {
        grid.write(rows.boxed()
                .flatMap(row -> IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(column -> new GridSource.Entry(grid.sourceRow(row), column, text.apply(column))))
                .toList());
    }

    /** A first row with words wherever the second has numbers, in columns of numbers, is a header. */
    private boolean isHeader(List<String> first, List<String> second) {
        List<Integer> numeric = IntStream.range(
                        0,
                        Math.min(
                                Math.min(first.size(), second.size()),
                                grid.columns().size() - block.left()))
                .filter(column -> grid.columns().get(block.left() + column).numeric()
                        && Typing.number(second.get(column)).isPresent())
                .boxed()
                .toList();
        // In a single column, a stray word is as likely as a header, and dropping it would shift every value by a row.
        return first.size() > 1
                && !numeric.isEmpty()
                && numeric.stream()
                        .allMatch(column -> !first.get(column).isBlank()
                                && first.get(column).chars().noneMatch(Character::isDigit))
                && IntStream.range(0, first.size())
                        .allMatch(column -> Typing.number(first.get(column)).isEmpty());
    }

    private IntStream rows() {
        return IntStream.rangeClosed(block.top(), Math.min(block.bottom(), grid.filledRows() - 1));
    }

    private List<List<String>> texts(IntStream rows, int left, int right) {
        return rows.mapToObj(row -> IntStream.rangeClosed(left, right)
                        .mapToObj(column -> grid.editText(row, column))
                        .toList())
                .toList();
    }

    private static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isBlank);
    }
}
