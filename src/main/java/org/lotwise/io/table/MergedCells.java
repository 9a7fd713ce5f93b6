package org.lotwise.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** The cells of a worksheet that span several rows. A file lists them last, so they serve its second reading. */
final class MergedCells {
    private static final int MOST = 2_000_000;

    private final List<Span> spans = new ArrayList<>();

    private record Span(int column, int firstRow, int lastRow) {}

    private record Held(RawCell cell, int lastRow) {}

    /** Sets a cell of a row that may be shorter. */
    static void put(List<RawCell> cells, int column, RawCell cell) {
        while (cells.size() <= column) {
            cells.add(RawCell.EMPTY);
        }
        cells.set(column, cell);
    }

    void add(int column, int firstRow, int lastRow) {
        if (lastRow > firstRow && column >= 0 && column < RawRow.MOST_COLUMNS && spans.size() < MOST) {
            spans.add(new Span(column, firstRow, lastRow));
        }
    }

    boolean exist() {
        return !spans.isEmpty();
    }

    /** Passes rows on with each merged value in all the rows that it spans. */
    Consumer<RawRow> filling(SourceFile.Rows rows) {
        if (spans.isEmpty()) {
            return rows::accept;
        }
        Queue<Span> coming = new PriorityQueue<>(Comparator.comparingInt(Span::firstRow));
        coming.addAll(spans);
        Map<Integer, Held> held = new HashMap<>();
        return row -> {
            while (!coming.isEmpty() && coming.element().firstRow() <= row.number()) {
                Span span = coming.remove();
                if (span.firstRow() == row.number()) {
                    held.put(span.column(), new Held(row.cell(span.column()), span.lastRow()));
                }
            }
            held.values().removeIf(value -> value.lastRow() < row.number());
            List<RawCell> cells = new ArrayList<>(row.cells());
            held.forEach((column, value) -> put(cells, column, value.cell()));
            rows.accept(new RawRow(row.number(), cells, row.hiddenColumns()));
        };
    }
}
