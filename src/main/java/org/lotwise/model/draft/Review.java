package org.lotwise.model.draft;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;

/** What is wrong with a draft and, if nothing blocks, the instance that it stands for. Empty rows are ignored. */
public final class Review {
    private final @Nullable Instance instance;
    private final DraftForecasts forecasts;
    private final boolean blocked;
    private final List<Problem> problems;
    private final Set<Problem> wrongValues;
    private final Places places;
    private final List<DataWarning> dataWarnings;

    Review(@Nullable Instance instance, DraftForecasts forecasts, Findings findings, Places places) {
        this.forecasts = forecasts;
        this.instance = instance;
        blocked = findings.hasErrors();
        problems = findings.inTableOrder();
        wrongValues = findings.wrongValues();
        this.places = places;
        dataWarnings = findings.dataWarnings();
    }

    public static Review of(Draft draft) {
        return of(draft, Places.IN_TABLES);
    }

    /** A review whose messages name places as the draft's source does. */
    public static Review of(Draft draft, Places places) {
        return new Reviewer(draft, places, true).review();
    }

    /** The {@link #wrongValues()} of a draft, without the rest of its review. */
    @Internal
    public static List<String> wrongValuesOf(Draft draft, Places places) {
        return new Reviewer(draft, places, false).review().wrongValues();
    }

    /** Errors and warnings, in the order of the tables. */
    public List<Problem> problems() {
        return problems;
    }

    /** The errors, each with its place. */
    public List<String> errors() {
        return problems.stream().filter(Problem::blocking).map(places::describe).toList();
    }

    /** The errors that more data would not cure, each with its place. A draft without any is at worst unfinished. */
    public List<String> wrongValues() {
        return problems.stream()
                .filter(wrongValues::contains)
                .map(places::describe)
                .toList();
    }

    /** Whether a problem is only that something has not been entered yet. */
    public boolean isGap(Problem problem) {
        return problem.blocking() && !wrongValues.contains(problem);
    }

    /** The warnings, each with its place. */
    public List<String> warnings() {
        return problems.stream()
                .filter(problem -> !problem.blocking())
                .map(places::describe)
                .toList();
    }

    /** Those of the warnings that stand until they are accepted. */
    @Internal
    public List<DataWarning> dataWarnings() {
        return dataWarnings;
    }

    /** They are there even if the draft has no instance. */
    @Internal
    public DraftForecasts forecasts() {
        return forecasts;
    }

    public Optional<Instance> instance() {
        return blocked ? Optional.empty() : forOrders();
    }

    /** The instance for dated orders, which do not need the steady plan to exist. */
    @Internal
    public Optional<Instance> forOrders() {
        return Optional.ofNullable(instance);
    }

    /**
     * The instance.
     *
     * @throws InputException with every error, if there are any
     */
    public Instance require() {
        return instance().orElseThrow(() -> new InputException(errors()));
    }
}
