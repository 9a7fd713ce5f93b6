package org.lotwise.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.lotwise.analysis.table.CycleUnit;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The parts that the views of the Compare page have in common, each following the value of a job. */
record ResultParts<T>(Workspace workspace, Job<T> job) {
    private static final int ROWS_IN_VIEW = 15;

    static Node ticks(ScenarioChoice scenarios, Node... after) {
        FlowPane row = Layouts.flow();
        Watch.now(
                () -> {
                    row.getChildren()
                            .setAll(scenarios.offered.get().stream()
                                    .map(name -> Controls.checkBox(Scenario.labelOf(name), scenarios.ticked(name)))
                                    .toList());
                    row.getChildren().addAll(after);
                },
                scenarios.offered);
        return row;
    }

    Card table(Function<T, ResultTable> table, String id, String titleKey) {
        return GridCard.ofResult(workspace, job.derive(table, ResultTable.EMPTY), id, Texts.get(titleKey));
    }

    /** A table with base cycles, which can be shown in years as in the paper. */
    Card cycleTable(BiFunction<T, CycleUnit, ResultTable> table, String id, String titleKey) {
        ObjectProperty<Boolean> inYears = workspace.choice("cycles-in-years", false);
        ObservableValue<ResultTable> shown = Watch.derive(
                () -> job.value()
                        .map(done -> table.apply(done, inYears.get() ? CycleUnit.YEARS : CycleUnit.DAYS))
                        .orElse(ResultTable.EMPTY),
                job.valueProperty(),
                inYears);
        return GridCard.ofResult(
                workspace,
                shown,
                Grid.of(workspace, shown, id, Texts.get(titleKey)).showingRows(ROWS_IN_VIEW),
                Texts.get(titleKey),
                Controls.named(Controls.checkBox(Texts.get("compare.inYears"), inYears), "in-years"));
    }

    Card chart(Function<T, Chart> chart, String id, String titleKey) {
        return Card.ofChart(
                workspace,
                Texts.get(titleKey),
                Controls.styled(new ChartView(id, job.derive(chart.andThen(Optional::of), Optional.empty())), "large"));
    }

    Card findings(Function<T, List<String>> sentences, String id) {
        return new Card(
                Texts.get("compare.findings"),
                Controls.named(
                        Controls.paragraph(job.derive(done -> String.join("\n\n", sentences.apply(done)), "")), id));
    }

    /** Names the solver behind some results, and says whether they are proven. */
    Node source(Function<T, Stream<SolveResult>> results) {
        return note(done -> source(results.apply(done).toList()), "solved-by");
    }

    Node note(Function<T, String> text, String id) {
        return Controls.named(Controls.paragraph(job.derive(text, ""), "help"), id);
    }

    /** For a view that always uses the exact solver: says so while the Plan page has another. */
    Node exactOnly() {
        ObservableValue<SolverOptions> options = workspace.solving().options();
        return Controls.named(
                Controls.paragraph(
                        Watch.derive(
                                () -> options.getValue().kind() == SolverKind.EXACT
                                        ? ""
                                        : Texts.get(
                                                "compare.exactOnly",
                                                options.getValue().kind().label()),
                                options),
                        "help"),
                "exact-only");
    }

    private static String source(List<SolveResult> results) {
        return results.isEmpty()
                ? ""
                : Texts.get(
                        results.stream().allMatch(SolveResult::proven)
                                ? "compare.solvedAndProven"
                                : results.get(0).lowerBound() == null
                                        ? "compare.solvedByHeuristic"
                                        : "compare.solvedUnproven",
                        Texts.get("solver.name." + results.get(0).solver()));
    }
}
