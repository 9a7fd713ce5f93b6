package org.lotwise.ui.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which of a source's rows a grid shows, and in what order. */
record RowOrder(String filter, int sortColumn, boolean descending) {
    static final RowOrder NATURAL = new RowOrder("", -1, false);

    private static final Pattern DIGITS = Pattern.compile("\\d{1,15}");

    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

    RowOrder filteredBy(String text) {
        return new RowOrder(plain(text.strip()), sortColumn, descending);
    }

    /** Each click on a header goes from rising to falling to unsorted. */
    RowOrder sortedBy(int column) {
        return column != sortColumn
                ? new RowOrder(filter, column, false)
                : new RowOrder(filter, descending ? -1 : column, !descending);
    }

    List<Integer> apply(GridSource source) {
        List<Integer> rows = IntStream.range(0, source.rowCount())
                .filter(row -> source.includes(row) && matches(source, row))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (sortColumn >= 0 && sortColumn < source.columns().size()) {
            Key[] keys = new Key[source.rowCount()];
            rows.forEach(row -> keys[row] = Key.of(source.value(row, sortColumn).data()));
            Comparator<Key> rising = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
            rows.sort(Comparator.comparing(row -> keys[row], descending ? rising.reversed() : rising));
        }
        return rows;
    }

    private boolean matches(GridSource source, int row) {
        return filter.isEmpty()
                || IntStream.range(0, source.columns().size())
                        .anyMatch(column -> !source.columns().get(column).numeric()
                                && plain(source.value(row, column).text()).contains(filter));
    }

    /** In lower case and without accents, so that "muller" finds Müller. */
    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Numbers come before words. Digits within words are padded, so that Item 2 comes before Item 10. */
    private record Key(double number, String text) {
        static Key of(Object data) {
            if (data instanceof Double number) {
                return new Key(number, "");
            }
            String plain =
                    Normalizer.normalize(data.toString(), Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
            return new Key(
                    Double.NaN,
                    DIGITS.matcher(plain)
                            .replaceAll(digits -> "0".repeat(15 - digits.group().length()) + digits.group()));
        }
    }
}
