package org.lotwise.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.text.TextWidth;

/** A table for people, in columns that line up also with Chinese text in them. */
final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private boolean ruled;
    private IntPredicate numeric = column -> false;

    /** With each column of numbers aligned to the right. */
    static TextTable of(ResultTable table) {
        TextTable text = new TextTable().header(table.header());
        text.numeric = column -> table.columns().get(column).numeric();
        table.rows().forEach(row -> text.row(row.stream().map(Value::text).toList()));
        return text;
    }

    /** The first row, with a rule below it. */
    TextTable header(List<String> cells) {
        ruled = true;
        return row(cells);
    }

    /** Aligns this column, counted from 0, and all after it to the right. */
    TextTable numbersFrom(int first) {
        numeric = column -> column >= first;
        return this;
    }

    TextTable row(String... cells) {
        return row(List.of(cells));
    }

    TextTable row(List<String> cells) {
        rows.add(cells.stream().map(cell -> cell.replace('\n', ' ')).toList());
        return this;
    }

    /** The lines, without a line break after the last. */
    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], TextWidth.of(row.get(i)));
            }
        }
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(line(row, widths)));
        if (ruled) {
            lines.add(1, line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
        }
        return String.join("\n", lines);
    }

    private String line(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner(GAP);
        for (int i = 0; i < cells.size(); i++) {
            String padding = " ".repeat(widths[i] - TextWidth.of(cells.get(i)));
            line.add(numeric.test(i) ? padding + cells.get(i) : cells.get(i) + padding);
        }
        return line.toString().stripTrailing();
    }
}
