package org.lotwise.analysis.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.text.Texts;

/** A read-only table. Its rows are worded only when they are asked for, so a long one is cheap. */
public record ResultTable(List<Column> columns, int rowCount, IntFunction<List<Value>> rowAt) {
    public static final ResultTable EMPTY = of(List.of(), List.of());

    /** A header with its one-line explanation. */
    public record Column(String title, String hint, boolean numeric) {
        /** A column of words whose title and hint have the keys "key" and "key.hint". */
        public static Column text(String key) {
            return new Column(Texts.get(key), Texts.get(key + ".hint"), false);
        }

        /** A column of numbers whose title and hint have the keys "key" and "key.hint". */
        public static Column number(String key) {
            return new Column(Texts.get(key), Texts.get(key + ".hint"), true);
        }
    }

    public static ResultTable of(List<Column> columns, List<List<Value>> rows) {
        return new ResultTable(columns, rows.size(), rows::get);
    }

    public static <T> ResultTable of(List<Column> columns, List<T> entries, Function<T, List<Value>> row) {
        return new ResultTable(columns, entries.size(), index -> row.apply(entries.get(index)));
    }

    public List<String> header() {
        return columns.stream().map(Column::title).toList();
    }

    public Stream<List<Value>> rows() {
        return IntStream.range(0, rowCount).mapToObj(rowAt);
    }
}
