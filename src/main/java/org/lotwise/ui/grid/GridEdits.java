package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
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

    /** Pastes at the block's corner, adding rows as needed. A single value fills the block. */
    public void paste(String clipboard) {
        List<List<String>> pasted = SheetWriter.fromClipboardText(clipboard).stream()
                .filter(row -> row.size() == 1 || !isBlank(row))
                .toList();
        boolean headed = pasted.size() > 1 && isHeader(pasted.get(0), pasted.get(1));
        List<List<String>> rows = headed ? pasted.subList(1, pasted.size()) : pasted;
        if (rows.stream().allMatch(GridEdits::isBlank) || !source.editable(grid.sourceRow(block.top()), block.left())) {
            return;
        }
        if (rows.size() == 1 && rows.get(0).size() == 1) {
            fill(
                    IntStream.rangeClosed(block.top(), block.bottom()),
                    column -> rows.get(0).get(0));
            return;
        }
        int room = grid.columns().size() - block.left();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<GridSource.Entry> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < Math.min(room, rows.get(row).size()); column++) {
                entries.add(new GridSource.Entry(
                        grid.sourceRow(block.top() + row),
                        block.left() + column,
                        rows.get(row).get(column)));
            }
        }
        status.set("");
        grid.write(entries);
        grid.select(block.top(), block.left());
        grid.extendTo(block.top() + rows.size() - 1, block.left() + width - 1);
        status.set(Stream.of(
                        Texts.get("grid.pasted", rows.size()),
                        headed ? Texts.get("grid.headerSkipped") : "",
                        width > room ? Texts.get("grid.columnsDropped", width - room) : "",
                        status.get())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" ")));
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
