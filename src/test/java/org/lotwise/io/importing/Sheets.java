package org.lotwise.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lotwise.io.table.PastedCells;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

/** Reads sheets on a fixed day, naming items by their words. */
public final class Sheets {
    public static final LocalDate TODAY = LocalDate.of(2026, 12, 24);

    private Sheets() {}

    public static Reading read(Path file) {
        return Importer.read(Draft.EMPTY, List.of(file), choices());
    }

    /** Rows end with "¶", and cells with ",". Each answer is a "topic=value". */
    public static Reading read(Draft open, String rows, String... answers) {
        return Importer.read(open, new PastedCells("list", cells(rows)), choices(answers));
    }

    public static Reading read(String rows, String... answers) {
        return read(Draft.EMPTY, rows, answers);
    }

    /** The draft of rows that must raise no question and no fault. */
    public static Draft draft(Draft open, String rows, String... answers) {
        Reading read = read(open, rows, answers);
        assertThat(read.faults()).isEmpty();
        return read.loaded().draft();
    }

    public static Draft draft(String rows, String... answers) {
        return draft(Draft.EMPTY, rows, answers);
    }

    /** Some cells of a table, with "/" between them and " + " between rows. */
    public static String shown(Draft draft, Field... fields) {
        return draft.rows(fields[0].table()).stream()
                .map(row -> Arrays.stream(fields).map(row::get).collect(Collectors.joining("/")))
                .collect(Collectors.joining(" + "));
    }

    public static List<List<String>> cells(String rows) {
        return Arrays.stream(rows.split(" ?¶ ?", -1))
                .map(row -> List.of(row.split(",", -1)))
                .toList();
    }

    private static Choices choices(String... answers) {
        Map<String, String> all = new HashMap<>(Map.of("names", "words"));
        for (String answer : answers) {
            all.put(answer.substring(0, answer.indexOf('=')), answer.substring(answer.indexOf('=') + 1));
        }
        return new Choices(null, null, "", Map.of(), all, TODAY, rows -> {});
    }
}
