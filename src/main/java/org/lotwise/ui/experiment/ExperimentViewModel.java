package org.lotwise.ui.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ExperimentCharts;
import org.lotwise.io.Sample;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.teaching.experiment.Experiment;
import org.lotwise.teaching.experiment.ExperimentTables;
import org.lotwise.text.Texts;
import org.lotwise.ui.form.TypedNumbers;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Sets an experiment up on the open instance, or on the paper's example, and holds what came of it. */
final class ExperimentViewModel {
    /** An experiment, with the paper's printed rows if it repeats its Table 3. */
    record Outcome(Experiment experiment, List<PaperCheck> printed) {
        ExperimentTables tables() {
            return new ExperimentTables(experiment);
        }
    }

    final Job<Outcome> job;
    final ObjectProperty<String> capacities;
    final ObjectProperty<String> runs;
    final StringProperty fault = new SimpleStringProperty("");
    final StringProperty progress = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Boolean> outOfDate;
    final ReadOnlyObjectProperty<List<Double>> solvedCapacities;
    final ObjectProperty<Double> shownCapacity = new SimpleObjectProperty<>(0.0);
    final ReadOnlyObjectProperty<Optional<Chart>> convergence;

    private final Workspace workspace;
    private final Study<Outcome> study;

    ExperimentViewModel(Workspace workspace) {
        this.workspace = workspace;
        study = workspace.study("experiment");
        job = study.job();
        capacities = workspace.dataChoice("experiment-capacities", "");
        runs = workspace.choice("experiment-runs", Integer.toString(Experiment.USUAL_RUNS));
        ObservableValue<Boolean> changed = study.outOfDate(
                this::inputs,
                workspace.document().draftProperty(),
                workspace.solving().scenario(),
                workspace.solving().options());
        // The paper's table depends on nothing that is open.
        outOfDate = Watch.derive(
                () -> changed.getValue()
                        && job.value().filter(done -> done.printed().isEmpty()).isPresent(),
                changed,
                job.valueProperty());
        solvedCapacities = job.derive(done -> done.experiment().capacities(), List.of());
        Watch.now(() -> solvedCapacities.get().stream().findFirst().ifPresent(shownCapacity::set), solvedCapacities);
        convergence = Watch.derive(
                () -> job.value()
                        .map(Outcome::experiment)
                        .filter(done -> done.capacities().contains(shownCapacity.get()))
                        .map(done -> ExperimentCharts.convergence(done, shownCapacity.get())),
                job.valueProperty(),
                shownCapacity);
        Watch.changes(() -> progress.set(""), job.running());
    }

    ObjectProperty<Boolean> ticked(SolverKind solver) {
        return workspace.choice("experiment-" + solver.id(), Experiment.HEURISTICS.contains(solver));
    }

    void run() {
        workspace.withInstance((draft, instance) -> TypedNumbers.reporting(
                fault,
                () -> start(
                        new Experiment.Design(
                                instance,
                                workspace.solving().scenarioIn(instance),
                                Arrays.stream(SolverKind.values())
                                        .filter(solver -> ticked(solver).get())
                                        .toList(),
                                capacities.get().isBlank() ? List.of() : TypedNumbers.capacities(capacities.get()),
                                runCount(),
                                workspace.solving().options().get()),
                        false)));
    }

    void runPaper() {
        TypedNumbers.reporting(
                fault, () -> start(Experiment.Design.ofPaper(Sample.PAPER.instance(), runCount()), true));
    }

    private int runCount() {
        return TypedNumbers.whole(Texts.get("experiment.runs"), runs.get());
    }

    private void start(Experiment.Design design, boolean paper) {
        study.start(
                inputs(),
                monitor -> new Outcome(
                        Experiment.of(
                                design,
                                monitor,
                                done -> workspace.post(() -> {
                                    if (job.running().get() && !monitor.cancelled()) {
                                        progress.set(Texts.get("experiment.progress", done, design.totalRuns()));
                                    }
                                })),
                        paper ? PaperCheck.all(design.instance(), monitor) : List.of()));
    }

    private Object inputs() {
        return List.of(
                workspace.document().draft(),
                workspace.solving().scenario().get(),
                workspace.solving().options().get().withKind(SolverKind.EXACT));
    }
}
