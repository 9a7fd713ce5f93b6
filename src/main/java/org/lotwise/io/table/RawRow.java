package org.lotwise.io.table;

import java.util.List;
import java.util.Set;

/**
 * A row as its file holds it.
 *
 * @param number counted from 1, as a spreadsheet shows it
 * @param hiddenColumns those that its worksheet does not show
 */
public record RawRow(int number, List<RawCell> cells, Set<Integer> hiddenColumns) {
    /** Columns past this are not read. It is as many as LibreOffice long had. */
    static final int MOST_COLUMNS = 1_024;

    public RawRow(int number, List<RawCell> cells) {
        this(number, cells, Set.of());
    }

    /** A column's name in a spreadsheet: A for 0, AA for 26. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public RawCell cell(int column) {
        return column < cells.size() ? cells.get(column) : RawCell.EMPTY;
    }

    public int filledCount() {
        int count = 0;
        for (RawCell cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    public RawCell firstFilled() {
        for (RawCell cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return RawCell.EMPTY;
    }

    List<String> texts() {
        return cells.stream().map(RawCell::text).toList();
    }
}
