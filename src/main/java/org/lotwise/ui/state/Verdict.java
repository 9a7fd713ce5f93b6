package org.lotwise.ui.state;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Review;

/** A draft's review, with its problems ready to be looked up by cell. */
public final class Verdict {
    /** Stands in while a newly opened draft is being reviewed. */
    static final Verdict NONE = new Verdict(Draft.EMPTY, List.of(), null);

    private final Draft draft;
    private final List<Problem> problems;
    private final @Nullable Instance instance;
    private final Map<Cell, Problem> byCell = new HashMap<>();

    private Verdict(Draft draft, List<Problem> problems, @Nullable Instance instance) {
        this.draft = draft;
        this.problems = problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.blocking()))
                .toList();
        this.instance = instance;
        this.problems.forEach(problem -> byCell.putIfAbsent(problem.cell(), problem));
    }

    static Verdict of(Draft draft) {
        Review review = Review.of(draft);
        return new Verdict(draft, review.problems(), review.instance().orElse(null));
    }

    public Draft draft() {
        return draft;
    }

    /** Errors first, then warnings. */
    public List<Problem> problems() {
        return problems;
    }

    public long errorCount() {
        return problems.stream().filter(Problem::blocking).count();
    }

    public Optional<Problem> at(Cell cell) {
        return Optional.ofNullable(byCell.get(cell));
    }

    public Optional<Instance> instance() {
        return Optional.ofNullable(instance);
    }
}
