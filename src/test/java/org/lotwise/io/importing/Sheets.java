package org.lotwise.io.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.io.table.PastedCells;
import org.lotwise.model.draft.Draft;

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
