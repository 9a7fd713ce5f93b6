package org.lotwise.ui.state;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.analysis.orders.MovedOrders;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.analysis.orders.UnsentOrders;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.schedule.replanning.NearLines;
import org.lotwise.schedule.replanning.Replanning;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The run that makes the dated orders: its progress and its result. */
public final class Scheduling {
    /**
     * A result with its tables, and the draft that it was made from.
     *
     * @param found the result before the buyer changed any line
     * @param moved what became of the near orders of the schedule before
     */
    public record Scheduled(
            Draft draft, ScheduleResult result, ScheduleTables tables, ScheduleResult found, String moved) {
        /** With the packs that are typed in a draft, priced by the replay. */
        Scheduled withChangesOf(Draft typed) {
            ScheduleResult changed = withChanges(found, typed);
            return changed.equals(result)
                    ? this
                    : new Scheduled(draft, changed, new ScheduleTables(changed.schedule()), found, moved);
        }
    }

    private final Document document;
    private final Solving solving;
    private final Background background;
    private final Clock clock;
    private final Job<Scheduled> run;
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectProperty<Boolean> outOfDate;

    Scheduling(Document document, Solving solving, Background background, Clock clock) {
        this.document = document;
        this.solving = solving;
        this.background = background;
        this.clock = clock;
        run = new Job<>(background);
        outOfDate = Watch.derive(
                () -> run.value().filter(this::isStale).isPresent(),
                run.valueProperty(),
                document.draftProperty(),
                solving.scenario());
        Watch.changes(run::clear, document.openings());
        Watch.changes(
                this::applyChanges,
                Watch.derive(() -> document.draft().settings().get(Field.CHANGED_LINES), document.draftProperty()));
    }

    public Job<Scheduled> run() {
        return run;
    }

    /** The latest report of the present run. */
    public ReadOnlyObjectProperty<Optional<Progress>> progress() {
        return progress;
    }

    /** Whether the data or the scenario has changed since the orders were made. */
    public ReadOnlyObjectProperty<Boolean> outOfDate() {
        return outOfDate;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    void start(Draft draft, Instance instance) {
        Function<SolveMonitor, Replanning> work = workFor(instance);
        progress.set(Optional.empty());
        run.start(
                stop -> {
                    Replanning again = work.apply(reporting(stop));
                    return new Scheduled(
                            draft,
                            again.result(),
                            new ScheduleTables(again.result().schedule()),
                            again.result(),
                            MovedOrders.of(again));
                },
                made -> applyChanges());
    }

    /** The orders for the present data, for a thread in the background: those on show if they are up to date. */
    Supplier<ScheduleResult> current(Instance instance) {
        Optional<ScheduleResult> shown =
                run.value().filter(made -> !isStale(made)).map(Scheduled::result);
        Function<SolveMonitor, Replanning> work = workFor(instance);
        Draft draft = document.draft();
        return () ->
                shown.orElseGet(() -> withChanges(work.apply(SolveMonitor.NONE).result(), draft));
    }

    private static ScheduleResult withChanges(ScheduleResult found, Draft typed) {
        return typed.settings().get(Field.CHANGED_LINES).isEmpty()
                ? found
                : found.with(Replay.of(found.schedule().model(), UnsentOrders.changed(typed, found.schedule())));
    }

    private void applyChanges() {
        run.restore(run.value().map(made -> made.withChangesOf(document.draft())));
    }

    /** A run that is under way, or whose failure is worded in the old language, is left for the page to make again. */
    void takeOver(Scheduling other) {
        run.restore(other.run
                .value()
                .filter(made ->
                        !other.run.running().get() && made.found().failure().isEmpty()));
        other.run.clear();
    }

    private Function<SolveMonitor, Replanning> workFor(Instance instance) {
        Scenario scenario = solving.scenarioIn(instance);
        Horizon horizon = Horizon.of(instance, today());
        Optional<ScheduleResult> last = run.value()
                .map(Scheduled::found)
                .filter(result -> result.failure().isEmpty() && result.ending() == SolveResult.Ending.FINISHED);
        return monitor -> Replanning.of(
                new ScheduleModel(instance, scenario, horizon),
                last.map(result -> result.schedule().orderLines()).orElseGet(() -> NearLines.read(instance)),
                ScheduleOptimiser.DEFAULT,
                monitor);
    }

    private boolean isStale(Scheduled made) {
        return made.draft()
                        .differsIn(
                                document.draft(), field -> field.spec().group().shapesResults())
                || !made.result()
                        .schedule()
                        .model()
                        .scenario()
                        .name()
                        .equals(solving.scenario().get());
    }

    private SolveMonitor reporting(SolveMonitor stop) {
        return new SolveMonitor() {
            @Override
            public boolean cancelled() {
                return stop.cancelled();
            }

            @Override
            public void report(Progress latest) {
                background.post(() -> {
                    if (!stop.cancelled()) {
                        progress.set(Optional.of(latest));
                    }
                });
            }
        };
    }
}
