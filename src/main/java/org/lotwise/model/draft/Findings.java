package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;

/** Collects the problems of one review. */
final class Findings {
    /** Enough to work through, and few enough that a million bad rows cannot exhaust the memory. */
    private static final int MOST_OF_A_KIND = 10_000;

    /** A guess at a misspelt name compares it with every known one, so only the first few get one. */
    private static final int MOST_GUESSES = 20;

    private final List<Problem> problems = new ArrayList<>();
    private int errors;
    private int warnings;

    void error(Cell cell, String key, Object... arguments) {
        if (errors++ < MOST_OF_A_KIND) {
            problems.add(new Problem(cell, Texts.get(key, arguments), true));
        }
    }

    void warn(Cell cell, String key, Object... arguments) {
        if (warnings++ < MOST_OF_A_KIND) {
            problems.add(new Problem(cell, Texts.get(key, arguments), false));
        }
    }

    void unknownName(Cell cell, String name, Set<String> known, String key) {
        Optional<String> meant = errors < MOST_GUESSES ? Spelling.likelyMeant(name, known) : Optional.empty();
        if (meant.isPresent()) {
            error(cell, "model.misspelt", Texts.excerpt(name), Texts.excerpt(meant.get()));
        } else {
            error(cell, key, Texts.excerpt(name));
        }
    }

    boolean hasErrors() {
        return errors > 0;
    }

    List<Problem> inTableOrder() {
        return problems.stream()
                .sorted(Comparator.comparing(
                                (Problem problem) -> problem.cell().field().table())
                        .thenComparingInt(problem -> problem.cell().row())
                        .thenComparing(problem -> problem.cell().field()))
                .toList();
    }
}
