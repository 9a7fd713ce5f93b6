package org.lotwise.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.ProvenOptimum;
import org.lotwise.cost.CostModel;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.solver.Progress;
import org.lotwise.solver.ProgressHistory;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The main solver run: its choices, its progress and its result. */
public final class Solving {
    private static final long NANOS_BETWEEN_UPDATES = 50_000_000;

    /** A result, and the draft and the settings that it was solved from. */
    public record Solved(Draft draft, SolverOptions options, SolveResult result) {}

    private final Document document;
    private final Background background;
    private final Job<Solved> run;
    private final Job<Double> optimum;
    private final StringProperty scenario = new SimpleStringProperty(Scenario.AS_ENTERED.name());
    private final ObjectProperty<SolverOptions> options = new SimpleObjectProperty<>(SolverOptions.DEFAULT);
    private final ObjectProperty<List<Progress>> history = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty heuristic = new SimpleBooleanProperty();
    private final BooleanProperty outOfDate = new SimpleBooleanProperty();

    private int starts;

    Solving(Document document, Background background) {
        this.document = document;
        this.background = background;
        run = new Job<>(background);
        optimum = new Job<>(background);
        Watch.changes(this::checkDate, run.valueProperty(), document.draftProperty(), scenario, options);
        Watch.changes(this::clear, document.openings());
    }

    public Job<Solved> run() {
        return run;
    }

    public Optional<SolveResult> result() {
        return run.value().map(Solved::result);
    }

    /** The proven optimum to hold a heuristic's run against; NaN if it could not be proven in a few seconds. */
    public Job<Double> optimum() {
        return optimum;
    }

    /** The name of the chosen scenario. */
    public StringProperty scenario() {
        return scenario;
    }

    public ObjectProperty<SolverOptions> options() {
        return options;
    }

    /** The progress of the present run, or of the last. */
    public ReadOnlyObjectProperty<List<Progress>> history() {
        return history;
    }

    /** Whether that run is a heuristic's. */
    public ReadOnlyBooleanProperty heuristic() {
        return heuristic;
    }

    /** Whether the data, the scenario or the solver has changed since the result was solved. */
    public ReadOnlyBooleanProperty outOfDate() {
        return outOfDate;
    }

    /** The chosen scenario. One of the user's own is known only while the data is complete. */
    public Scenario chosenScenario() {
        return document.reviewed()
                .get()
                .instance()
                .map(this::scenarioIn)
                .orElseGet(() -> Scenario.BUILT_IN.stream()
                        .filter(known -> known.name().equals(scenario.get()))
                        .findFirst()
                        .orElse(Scenario.AS_ENTERED));
    }

    /** The chosen scenario in an instance, or "as entered" if it has none of that name. */
    public Scenario scenarioIn(Instance instance) {
        return instance.allScenarios().stream()
                .filter(known -> known.name().equals(scenario.get()))
                .findFirst()
                .orElse(Scenario.AS_ENTERED);
    }

    /** The exact solver with the chosen time limit, for figures that must not be a heuristic's noise. */
    public Solver exact() {
        return SolverOptions.DEFAULT
                .withTimeLimitSeconds(options.get().timeLimitSeconds())
                .solver();
    }

    void start(Draft draft, Instance instance) {
        clear();
        Scenario chosen = scenarioIn(instance);
        SolverOptions settings = options.get();
        int start = starts;
        heuristic.set(settings.kind() != SolverKind.EXACT);
        run.start(
                stop -> new Solved(
                        draft,
                        settings,
                        settings.solver().solve(CostModel.of(instance, chosen), new Reporter(stop, start))),
                solved -> {
                    starts++;
                    history.set(solved.result().history());
                });
        if (heuristic.get()) {
            optimum.start(stop -> ProvenOptimum.of(CostModel.of(instance, chosen), stop)
                    .map(exact -> exact.plan().totalCost())
                    .orElse(Double.NaN));
        }
    }

    /** Ends the run early; its best plan so far becomes the result. */
    public void stop() {
        run.stop();
        optimum.stop();
    }

    void takeOver(Solving other) {
        scenario.set(other.scenario.get());
        options.set(other.options.get());

        heuristic.set(other.heuristic.get());
        history.set(other.result().map(SolveResult::history).orElse(List.of()));
        run.restore(other.run.value());
        optimum.restore(other.optimum.value());
        other.clear();
    }

    private void clear() {
        starts++;
        run.clear();
        optimum.clear();
        history.set(List.of());
    }

    private void checkDate() {
        outOfDate.set(run.value()
                .filter(solved -> solved.draft()
                                .differsIn(
                                        document.draft(),
                                        field -> field.spec().group().shapesResults()
                                                && field.spec().group() != ColumnGroup.HORIZON)
                        || !solved.options().equals(options.get())
                        || !solved.result().model().scenario().name().equals(scenario.get()))
                .isPresent());
    }

    /** Passes a run's progress on, no faster than the window can draw it. */
    private final class Reporter implements SolveMonitor {
        private final SolveMonitor stop;
        private final int start;
        private final ProgressHistory reports = new ProgressHistory();
        private final AtomicBoolean drawing = new AtomicBoolean();
        private long lastUpdate = System.nanoTime() - NANOS_BETWEEN_UPDATES;

        Reporter(SolveMonitor stop, int start) {
            this.stop = stop;
            this.start = start;
        }

        @Override
        public boolean cancelled() {
            return stop.cancelled();
        }

        @Override
        public void report(Progress progress) {
            reports.add(progress);
            long now = System.nanoTime();
            if (now - lastUpdate >= NANOS_BETWEEN_UPDATES && drawing.compareAndSet(false, true)) {
                lastUpdate = now;
                List<Progress> latest = reports.toList();
                background.post(() -> {
                    drawing.set(false);
                    if (starts == start) {
                        history.set(latest);
                    }
                });
            }
        }
    }
}
