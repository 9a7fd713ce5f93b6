package org.lotwise.ui.grid;

/** A rectangle of selected cells, in the grid's shown order. Typing goes to the anchor; Shift moves the far corner. */
public record Block(int row, int column, int farRow, int farColumn) {
    static Block cell(int row, int column) {
        return new Block(row, column, row, column);
    }

    int top() {
        return Math.min(row, farRow);
    }

    int bottom() {
        return Math.max(row, farRow);
    }

    int left() {
        return Math.min(column, farColumn);
    }

    int right() {
        return Math.max(column, farColumn);
    }

    boolean contains(int someRow, int someColumn) {
        return someRow >= top() && someRow <= bottom() && someColumn >= left() && someColumn <= right();
    }

    Block within(int rows, int columns) {
        return new Block(clamp(row, rows), clamp(column, columns), clamp(farRow, rows), clamp(farColumn, columns));
    }

    private static int clamp(int position, int count) {
        return Math.max(0, Math.min(count - 1, position));
    }
}
