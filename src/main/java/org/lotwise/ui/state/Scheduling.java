package org.lotwise.ui.state;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Instance;
import org.lotwise.model.Order;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.purchasing.Consolidation;
import org.lotwise.purchasing.MovedOrders;
import org.lotwise.purchasing.Replanning;
import org.lotwise.purchasing.SuggestedLines;
import org.lotwise.purchasing.Terms;
import org.lotwise.purchasing.ThisWeek;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.ui.state.Scheduled.Inputs;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The run that makes the dated orders, always from today on: its progress and its result. */
public final class Scheduling {
    private static final long NANOS_BETWEEN_SCHEDULES = 400_000_000;

    private final Document document;
    private final Solving solving;
    private final Background background;
    private final Clock clock;
    private final Job<Scheduled> run;
    private final ObjectProperty<LocalDate> today;
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectProperty<Boolean> outOfDate;
    private final ObjectProperty<Optional<Scheduled>> cheaper = new SimpleObjectProperty<>(Optional.empty());
    private boolean held;
    private @Nullable Inputs started;

    /** Inputs for which the schedule on show still holds, less the orders that have been placed from it. */
    private @Nullable Inputs followed;

    private @Nullable Terms terms;

    Scheduling(Document document, Solving solving, Background background, Clock clock) {
        this.document = document;
        this.solving = solving;
        this.background = background;
        this.clock = clock;
        today = new SimpleObjectProperty<>(LocalDate.now(clock));
        run = new Job<>(background);
        outOfDate = Watch.derive(
                () -> run.value().isPresent() && !holdsFor(inputs(document.draft())),
                run.valueProperty(),
                document.draftProperty(),
                solving.scenario(),
                today);
        Watch.changes(
                () -> {
                    started = null;
                    followed = null;
                    cheaper.set(Optional.empty());
                    run.clear();
                },
                document.openings());
    }

    public Job<Scheduled> run() {
        return run;
    }

    /** The latest report of the present run. */
    public ReadOnlyObjectProperty<Optional<Progress>> progress() {
        return progress;
    }

    /** Whether the data, the scenario or the day has changed since the orders were made. */
    public ReadOnlyObjectProperty<Boolean> outOfDate() {
        return outOfDate;
    }

    /** The day as the window last noticed it. */
    public LocalDate today() {
        return today.get();
    }

    public ReadOnlyObjectProperty<LocalDate> todayProperty() {
        return today;
    }

    /** Looks at the clock, and says whether a new day has begun. */
    public boolean noticeDay() {
        LocalDate now = LocalDate.now(clock);
        boolean changed = !now.equals(today.get());
        if (changed) {
            today.set(now);
        }
        return changed;
    }

    /** The suppliers' terms by the latest review; empty while the data has errors. */
    public Optional<Terms> terms() {
        Instance instance = document.reviewed().get().forOrders().orElse(null);
        if (instance == null) {
            return Optional.empty();
        }
        if (terms == null || !terms.isOf(instance, today())) {
            terms = new Terms(instance, today());
        }
        return Optional.of(terms);
    }

    /** Makes the edit that places an order as it was shown. Having followed the plan, the buyer keeps the rest of it. */
    public void follow(Draft placed) {
        followed = run.value().isPresent() && !outOfDate.get() ? inputs(placed) : null;
        document.edit(remembered(placed), null);
    }

    /** With the lines on show noted, so that the same orders come back when the file is opened again. */
    public Draft remembered(Draft draft) {
        return run.value()
                .map(made -> SuggestedLines.remembered(draft, made.schedule()))
                .orElse(draft);
    }

    /** Starts a run, unless the last one had the same inputs. */
    void keepUp(Draft draft, Instance instance) {
        if (started == null || !started.giveTheSameAs(inputs(draft))) {
            start(draft, instance, true);
        }
    }

    void start(Draft draft, Instance instance, boolean mayFollow) {
        Inputs inputs = inputs(draft);
        Supplier<ScheduleModel> model = modelOf(instance);
        boolean following = mayFollow && followed != null && followed.giveTheSameAs(inputs);
        List<OrderLine> earlier = earlier(instance, following);
        started = inputs;
        followed = following ? followed : null;
        progress.set(Optional.empty());
        cheaper.set(Optional.empty());
        held = false;
        // Orders that are on show stay until the new ones are final; an empty page gets the best so far.
        boolean showsEarly = run.value().isEmpty();
        run.startChoosing(
                stop -> {
                    if (following) {
                        return Scheduled.of(
                                inputs,
                                Replanning.followed(model.get(), earlier, ScheduleOptimiser.DEFAULT, reporting(stop)),
                                "");
                    }
                    Replanning again = Replanning.of(
                            model.get(),
                            earlier,
                            ScheduleOptimiser.DEFAULT,
                            reporting(stop),
                            showsEarly ? showing(inputs, stop) : best -> {});
                    return Scheduled.of(inputs, again.result(), MovedOrders.of(again));
                },
                this::unlessHeld);
    }

    /** Whether the schedule on show is the best so far of a search that may still change it. */
    public boolean isProvisional() {
        return run.running().get() && followed == null && !held;
    }

    /** Keeps the best schedule so far on show, because the buyer has begun to work on it. */
    public void hold() {
        held = run.running().get() && run.value().isPresent() && !outOfDate.get() && followed == null;
    }

    /** What the search went on to find while the buyer held an earlier schedule. */
    public ReadOnlyObjectProperty<Optional<Scheduled>> cheaper() {
        return cheaper;
    }

    public void showCheaper() {
        Optional<Scheduled> found = cheaper.get();
        cheaper.set(Optional.empty());
        found.ifPresent(made -> run.restore(found));
    }

    private Scheduled unlessHeld(Scheduled last) {
        Scheduled shown = run.value().filter(made -> held).orElse(last);
        if (thisWeek(shown).equals(thisWeek(last))) {
            return last;
        }
        cheaper.set(Optional.of(last)
                .filter(made -> made.schedule().totalCost() < shown.schedule().totalCost()));
        return new Scheduled(
                shown.inputs(),
                last.result().with(shown.schedule()),
                shown.tables(),
                shown.warnings(),
                shown.service(),
                "");
    }

    private static List<Order> thisWeek(Scheduled made) {
        return ThisWeek.deliveries(made.schedule()).stream()
                .map(Terms::suggestion)
                .toList();
    }

    private Consumer<ScheduleResult> showing(Inputs inputs, SolveMonitor stop) {
        AtomicLong last = new AtomicLong(System.nanoTime() - NANOS_BETWEEN_SCHEDULES);
        return best -> {
            if (System.nanoTime() - last.get() >= NANOS_BETWEEN_SCHEDULES) {
                Scheduled soFar = Scheduled.of(inputs, Consolidation.of(best), "");
                last.set(System.nanoTime());
                background.post(() -> {
                    if (!stop.cancelled() && !held && run.running().get()) {
                        run.restore(Optional.of(soFar));
                    }
                });
            }
        };
    }

    /** The orders for the present data, for a thread in the background: those on show if they are up to date. */
    Supplier<ScheduleResult> current(Instance instance) {
        Optional<ScheduleResult> shown = run.value()
                .filter(made -> made.inputs().giveTheSameAs(inputs(document.draft())))
                .map(Scheduled::result);
        Supplier<ScheduleModel> model = modelOf(instance);
        List<OrderLine> earlier = earlier(instance, false);
        return () ->
                shown.orElseGet(() -> Replanning.of(model.get(), earlier, ScheduleOptimiser.DEFAULT, SolveMonitor.NONE)
                        .result());
    }

    /** What is planned on, to be made in the background. */
    private Supplier<ScheduleModel> modelOf(Instance instance) {
        Scenario scenario = solving.scenarioIn(instance);
        LocalDate day = today();
        return () -> ThisWeek.model(instance, scenario, day);
    }

    /** Its sentences are in the old language, so the page plans again, and keeps these lines. */
    void takeOver(Scheduling other) {
        run.restore(other.run.value());
        followed = other.outOfDate.get() ? null : inputs(document.draft());
        other.run.clear();
    }

    private List<OrderLine> earlier(Instance instance, boolean following) {
        return run.value()
                .map(Scheduled::result)
                .filter(result -> following || result.failure().isEmpty())
                .map(result -> result.schedule().orderLines())
                .orElseGet(() -> SuggestedLines.of(instance));
    }

    private boolean holdsFor(Inputs inputs) {
        return run.value().filter(made -> made.inputs().giveTheSameAs(inputs)).isPresent()
                || (followed != null && followed.giveTheSameAs(inputs));
    }

    private Inputs inputs(Draft draft) {
        return new Inputs(draft, solving.scenario().get(), today());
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
