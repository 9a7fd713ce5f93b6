package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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

    /** The errors that only say what has yet to be entered, besides the missing numbers. */
    private static final Set<String> GAPS = Set.of(
            "model.nameMissing",
            "model.cornerMissing",
            "model.noItems",
            "model.nothingToBuy",
            "model.noOffer",
            "model.pinNotOffered",
            "model.pinExcluded",
            "model.allExcluded",
            "model.noPrice",
            "model.priceWithoutOffer",
            "model.freeOrders");

    private final boolean withRecords;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Problem> wrongValues = new HashSet<>();
    private List<DataWarning> dataWarnings = List.of();
    private int gaps;
    private int errors;
    private int warnings;

    /** Without records, a review only finds the wrong values, sooner. */
    Findings(boolean withRecords) {
        this.withRecords = withRecords;
    }

    /** Whether the records are to be built, which needs them all to be right. */
    boolean buildsRecords() {
        return withRecords && !hasErrors();
    }

    void error(Cell cell, String key, Object... arguments) {
        add(cell, key.endsWith(".missing") || GAPS.contains(key), key, arguments);
    }

    /** An error that only says what has yet to be entered. */
    void gap(Cell cell, String key, Object... arguments) {
        add(cell, true, key, arguments);
    }

    private void add(Cell cell, boolean gap, String key, Object... arguments) {
        if ((gap ? gaps++ : errors++) < MOST_OF_A_KIND) {
            Problem problem = new Problem(cell, Texts.get(key, arguments), true);
            problems.add(problem);
            if (!gap) {
                wrongValues.add(problem);
            }
        }
    }

    void warn(Cell cell, String key, Object... arguments) {
        if (warnings++ < MOST_OF_A_KIND) {
            problems.add(new Problem(cell, Texts.get(key, arguments), false));
        }
    }

    /** These are not counted against the limit on warnings, since they must not drop out of sight. */
    void dataWarnings(List<DataWarning> open) {
        dataWarnings = open;
        open.forEach(warning -> problems.add(warning.problem()));
    }

    List<DataWarning> dataWarnings() {
        return dataWarnings;
    }

    void unknownName(Cell cell, String name, Set<String> known, String key) {
        Optional<String> meant = errors < MOST_GUESSES ? Spelling.likelyMeant(name, known) : Optional.empty();
        if (meant.isPresent()) {
            error(cell, "model.misspelt", Texts.excerpt(name), Texts.excerpt(meant.get()));
        } else {
            error(cell, key, Texts.excerpt(name));
        }
    }

    long errorCount() {
        return (long) errors + gaps;
    }

    boolean hasErrors() {
        return errorCount() > 0;
    }

    Set<Problem> wrongValues() {
        return wrongValues;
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
