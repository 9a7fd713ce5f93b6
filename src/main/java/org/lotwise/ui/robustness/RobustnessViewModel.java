package org.lotwise.ui.robustness;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.analysis.robustness.RobustnessTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.PlanMapChart;
import org.lotwise.cost.CostModel;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.json.ResultJson;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.AutoStart;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Study;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** A scenario's plan under its α-cuts, and the plan that is chosen on the map or in the list. */
final class RobustnessViewModel {

    private static final int MOST_ITEMS_UNASKED = 50;

    final Job<Robustness> job;

    /** The usual scenarios' plans, to price each under the others. */
    final Job<Comparison> regret;

    final ObjectProperty<String> scenario;
    final ReadOnlyObjectProperty<List<String>> scenarioNames;
    final ReadOnlyObjectProperty<Boolean> outOfDate;
    final ReadOnlyObjectProperty<ResultTable> plans;
    final GridViewModel planGrid;
    final ReadOnlyObjectProperty<Optional<Chart>> map;
    final ReadOnlyObjectProperty<ResultTable> changes;
    final ReadOnlyObjectProperty<String> changesTitle;

    private final Workspace workspace;
    private final Study<Robustness> study;
    private final Study<Comparison> regretStudy;

    RobustnessViewModel(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        study = workspace.study("robustness");
        job = study.job();
        regretStudy = workspace.study("regret");
        regret = regretStudy.job();
        scenario = workspace.choice("robustness-scenario", firstScenario());
        scenarioNames = Watch.derive(
                () -> Stream.concat(
                                Stream.of(Scenario.AS_ENTERED, Scenario.FUZZY_I, Scenario.FUZZY_II)
                                        .filter(builtIn -> !builtIn.equals(Scenario.AS_ENTERED) || hasRanges())
                                        .map(Scenario::name),
                                workspace.document().draft().names(Field.SCENARIO_NAME).stream())
                        .distinct()
                        .toList(),
                workspace.document().draftProperty());
        Watch.changes(
                () -> scenario.set(firstScenario()),
                workspace.document().openings(),
                workspace.solving().scenario());
        Watch.now(
                () -> scenario.set(
                        scenarioNames.get().contains(scenario.get()) ? scenario.get() : Scenario.FUZZY_II.name()),
                scenarioNames);
        outOfDate = study.outOfDate(
                this::inputs,
                workspace.document().draftProperty(),
                scenario,
                workspace.solving().options());
        plans = job.derive(done -> new RobustnessTables(done).plans(), ResultTable.EMPTY);
        planGrid = GridViewModel.of(workspace, plans);
        Watch.now(
                () -> job.value().ifPresent(done -> planGrid.moveTo(done.plans().indexOf(done.leastRegret()), 0)),
                job.valueProperty());
        map = ofChosen(
                (done, plan) -> done.map().map(regions -> PlanMapChart.of(done, regions, plan.costs())),
                Optional.empty());
        changes = ofChosen((done, plan) -> new RobustnessTables(done).changes(plan), ResultTable.EMPTY);
        changesTitle = ofChosen(
                (done, plan) -> plan.equals(done.own())
                        ? Texts.get("robustness.chooseOther")
                        : Texts.get(
                                "robustness.changesOf",
                                RobustnessTables.name(done.plans().indexOf(plan))),
                "");
        new AutoStart(workspace, Page.COMPARE, shown, MOST_ITEMS_UNASKED)
                .follow(study, this::inputs, this::check, scenario);
    }

    void check() {
        workspace.withInstance((draft, instance) -> {
            Scenario chosen = instance.scenario(scenario.get());
            Solver exact = workspace.solving().exact();
            study.start(
                    inputs(),
                    monitor -> Robustness.of(CostModel.of(instance, chosen), Robustness.USUAL_ALPHAS, exact, monitor));
            List<Scenario> compared = Stream.concat(Comparison.usualFor(instance).stream(), Stream.of(chosen))
                    .distinct()
                    .toList();
            regretStudy.start(inputs(), monitor -> Comparison.of(instance, compared, exact, monitor));
        });
    }

    /** Chooses the plan of the region at a point of the map. */
    void chooseAt(double holding, double minor) {
        job.value()
                .ifPresent(done -> done.map()
                        .ifPresent(regions -> planGrid.moveTo(done.positionOf(regions.bestAt(holding, minor)), 0)));
    }

    /** Saves the chosen plan as a file that the command evaluate reads. */
    void saveChosen() {
        job.value().ifPresent(done -> {
            Robustness.Alternative plan = chosen(done);
            workspace
                    .exports()
                    .save(
                            Texts.get("robustness.plan") + " "
                                    + RobustnessTables.name(done.plans().indexOf(plan)),
                            List.of("json"),
                            file -> SafeFiles.write(
                                    file, out -> ResultJson.write(done.result().model(), plan.plan(), out)));
        });
    }

    private Robustness.Alternative chosen(Robustness done) {
        return done.plans()
                .get(Math.max(0, Math.min(planGrid.currentRow(), done.plans().size() - 1)));
    }

    private <T> ReadOnlyObjectProperty<T> ofChosen(BiFunction<Robustness, Robustness.Alternative, T> value, T none) {
        return Watch.derive(
                () -> job.value().map(done -> value.apply(done, chosen(done))).orElse(none),
                planGrid.selection(),
                planGrid.revision());
    }

    /** The window's scenario if anything is uncertain in it, and else the paper's wider one. */
    private String firstScenario() {
        String name = workspace.solving().scenario().get();

        return name.equals(Scenario.DETERMINISTIC.name()) || (name.equals(Scenario.AS_ENTERED.name()) && !hasRanges())
                ? Scenario.FUZZY_II.name()
                : name;
    }

    private boolean hasRanges() {
        return RangeField.anyOwnIn(workspace.document().draft());
    }

    private Object inputs() {
        return List.of(
                workspace.document().draft(),
                scenario.get(),
                workspace.solving().options().get().timeLimitSeconds());
    }
}
