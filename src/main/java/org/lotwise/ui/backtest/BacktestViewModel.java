package org.lotwise.ui.backtest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Trial;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Runs the back-test, and shows each week's result as it comes. */
final class BacktestViewModel {
    final Job<Backtest> job;

    /** The result, or the one so far while it runs. */
    final ObservableValue<Optional<Backtest>> shown;

    final ObservableValue<Boolean> outOfDate;

    private final Workspace workspace;
    private final Study<Backtest> study;
    private final ObjectProperty<Optional<Backtest>> soFar = new SimpleObjectProperty<>(Optional.empty());
    private int runs;

    BacktestViewModel(Workspace workspace) {
        this.workspace = workspace;
        study = workspace.study("backtest");
        job = study.job();
        shown = Watch.derive(
                () -> job.running().get() ? soFar.get() : job.value(), job.running(), job.valueProperty(), soFar);
        outOfDate = study.outOfDate(
                this::inputs,
                workspace.document().draftProperty(),
                workspace.solving().scenario());
    }

    void start() {
        workspace.document().whenReviewed(reviewed -> {
            workspace.problemsShown().set(reviewed.forOrders().isEmpty());
            reviewed.forOrders().ifPresent(this::start);
        });
    }

    private void start(Instance instance) {
        Scenario scenario = workspace.solving().scenarioIn(instance);
        int run = ++runs;
        soFar.set(Optional.empty());
        study.start(
                inputs(),
                monitor -> Backtest.run(
                        new Trial(instance, scenario, null),
                        monitor,
                        week -> workspace.post(() -> {
                            if (run == runs) {
                                soFar.set(Optional.of(week));
                            }
                        })));
    }

    private Object inputs() {
        Draft draft = workspace.document().draft();
        // Orders and events belong to the present, and take no part in a trial.
        return List.of(
                Stream.of(Table.SETTINGS, Table.ITEMS, Table.SUPPLIERS, Table.OFFERS, Table.BREAKS, Table.SCENARIOS)
                        .map(draft::rows)
                        .toList(),
                workspace.solving().scenario().get());
    }
}
