package org.lotwise.ui.state.document;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.DataWarning;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.DraftForecasts;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** A draft's review, with its problems ready to be looked up by cell. */
public final class ReviewedDraft {
    /** Stands in while a newly opened draft is being reviewed. */
    static final ReviewedDraft NONE = new ReviewedDraft(Draft.EMPTY, null, Places.IN_TABLES);

    private final Draft draft;
    private final Places places;
    private final @Nullable Review review;
    private final List<Problem> problems;
    private final Map<Cell, Problem> byCell = new HashMap<>();

    private ReviewedDraft(Draft draft, @Nullable Review review, Places places) {
        this.places = places;
        this.draft = draft;
        this.review = review;
        problems = Stream.ofNullable(review)
                .flatMap(done -> done.problems().stream())
                .sorted(Comparator.comparing(problem -> !problem.blocking()))
                .toList();
        problems.forEach(problem -> byCell.merge(
                problem.cell(),
                problem,
                (first, other) -> isGap(first) && other.blocking() && !isGap(other) ? other : first));
    }

    static ReviewedDraft of(Draft draft, Function<Field, String> pageName) {
        Places places = cell -> place(draft, cell, pageName.apply(cell.field()));
        return new ReviewedDraft(draft, Review.of(draft, places), places);
    }

    public Draft draft() {
        return draft;
    }

    /** Whether a problem is only that something has not been entered yet. */
    public boolean isGap(Problem problem) {
        return review != null && review.isGap(problem);
    }

    /** A problem with its place. */
    public String describe(Problem problem) {
        return places.describe(problem);
    }

    /** Errors first, then warnings. */
    public List<Problem> problems() {
        return problems;
    }

    /** The warnings that stand until they are accepted. */
    public List<DataWarning> dataWarnings() {
        return review == null ? List.of() : review.dataWarnings();
    }

    public DraftForecasts forecasts() {
        return review == null ? DraftForecasts.NONE : review.forecasts();
    }

    public long errorCount() {
        return problems.stream().filter(Problem::blocking).count();
    }

    public Optional<Problem> at(Cell cell) {
        return Optional.ofNullable(byCell.get(cell));
    }

    public Optional<Instance> instance() {
        return Optional.ofNullable(review).flatMap(Review::instance);
    }

    /** Dated orders can be made of some drafts that have no steady plan. */
    public Optional<Instance> forOrders() {
        return Optional.ofNullable(review).flatMap(Review::forOrders);
    }

    /** Tables are sorted and filtered in the window and show no row numbers, so a row goes by its names. */
    private static String place(Draft draft, Cell cell, String page) {
        Field field = cell.field();
        List<Row> rows = draft.rows(field.table());
        String names = field.table() == Table.SETTINGS || cell.row() >= rows.size()
                ? ""
                : field.table().keys().stream()
                        .map(each -> Texts.excerpt(rows.get(cell.row()).get(each)))
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.joining(" / "));
        return Stream.of(page, names, field.spec().isKey() ? "" : field.label())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" › "));
    }
}
