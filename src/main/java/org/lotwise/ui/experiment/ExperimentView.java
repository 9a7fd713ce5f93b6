package org.lotwise.ui.experiment;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.ExperimentCharts;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.teaching.experiment.ExperimentTables;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** Solvers × capacities × seeds: the set-up, the tables and the charts. */
public final class ExperimentView {
    private static final int ROWS_IN_VIEW = 12;

    private enum Part {
        SUMMARY,
        RUNS,
        CONVERGENCE,
        GENERATOR
    }

    private final Workspace workspace;
    private final ExperimentViewModel viewModel;
    private final Job<ExperimentViewModel.Outcome> job;
    private final ObjectProperty<Part> part;

    private ExperimentView(Workspace workspace) {
        this.workspace = workspace;
        viewModel = new ExperimentViewModel(workspace);
        job = viewModel.job;
        part = workspace.choice("experiment-part", Part.SUMMARY);
    }

    public static Node of(Workspace workspace) {
        return new ExperimentView(workspace).page();
    }

    private Node page() {
        FlowPane design = Layouts.flow(Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("experiment.run"), Feather.PLAY, () -> start(viewModel::run)),
                        Styles.ACCENT),
                "run-experiment"));
        Arrays.stream(SolverKind.values())
                .forEach(solver ->
                        design.getChildren().add(Controls.checkBox(solver.label(), viewModel.ticked(solver))));
        design.getChildren()
                .addAll(
                        Controls.textField(Texts.get("experiment.runs"), "experiment-runs", 3, viewModel.runs),
                        Controls.textField(
                                Texts.get("compare.capacities"), "experiment-capacities", 11, viewModel.capacities));
        Node parts = Layouts.flow(
                Controls.segments(
                        "experiment-part",
                        List.of(Part.values()),
                        part,
                        shown -> Texts.get("experiment.part." + shown.name().toLowerCase(Locale.ROOT))),
                Controls.named(
                        Controls.button(
                                Texts.get("experiment.paper"), Feather.BOOK_OPEN, () -> start(viewModel::runPaper)),
                        "run-paper"),
                JobBar.of(job),
                Controls.paragraph(viewModel.progress, "help"));
        return Layouts.column(
                design,
                parts,
                Controls.paragraph(viewModel.fault, "fault"),
                ResultFrame.notice(
                        workspace,
                        viewModel.outOfDate,
                        Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, viewModel::run)),
                Layouts.switching(
                        part,
                        shown -> shown == Part.GENERATOR
                                ? generator()
                                : JobBar.until(
                                        job,
                                        Feather.BAR_CHART_2,
                                        Texts.get("experiment.none"),
                                        () -> Layouts.column(
                                                result(shown),
                                                Controls.paragraph(
                                                        job.derive(
                                                                done -> String.join(
                                                                        "\n",
                                                                        done.experiment()
                                                                                .failures()),
                                                                ""),
                                                        "fault"),
                                                Controls.paragraph(
                                                        job.derive(
                                                                done -> Texts.sentences(
                                                                        done.printed()
                                                                                        .isEmpty()
                                                                                ? ""
                                                                                : Texts.get("experiment.paperNote"),
                                                                        Texts.sentences(done.tables()
                                                                                .notes())),
                                                                ""),
                                                        "help")))));
    }

    private void start(Runnable run) {
        if (part.get() == Part.GENERATOR) {
            part.set(Part.SUMMARY);
        }
        run.run();
    }

    private Node result(Part shown) {
        return switch (shown) {
            case RUNS -> table(done -> done.tables().runs(), "experiment-each-run", "experiment.part.runs");
            case CONVERGENCE ->
                table(done -> done.tables().convergence(), "experiment-convergence", "experiment.median");
            default ->
                Layouts.column(
                        table(
                                done -> done.printed().isEmpty()
                                        ? done.tables().summary()
                                        : done.tables().besidePaper(done.printed()),
                                "experiment-summary",
                                "experiment.part.summary"),
                        charts());
        };
    }

    private Node charts() {
        return Layouts.split(
                List.of(50, 50),
                Card.ofChart(
                        workspace,
                        Texts.get("experiment.boxPlot"),
                        new ChartView(
                                "box-plot",
                                job.derive(
                                        done -> Optional.of(ExperimentCharts.boxPlot(done.experiment())),
                                        Optional.empty()))),
                Card.ofChart(
                        workspace,
                        Texts.get("experiment.median"),
                        new ChartView("median-convergence", viewModel.convergence),
                        Controls.labelled(
                                "B",
                                Controls.choice(
                                        viewModel.solvedCapacities,
                                        viewModel.shownCapacity,
                                        ExperimentTables::capacityLabel))));
    }

    private Card table(Function<ExperimentViewModel.Outcome, ResultTable> table, String id, String titleKey) {
        ObservableValue<ResultTable> shown = job.derive(table, ResultTable.EMPTY);
        return GridCard.ofResult(
                workspace,
                shown,
                Grid.of(workspace, shown, id, Texts.get(titleKey)).showingRows(ROWS_IN_VIEW),
                Texts.get(titleKey));
    }

    private Node generator() {
        GeneratorViewModel generator = new GeneratorViewModel(workspace);
        return new Card(
                Texts.get("experiment.part.generator"),
                Layouts.column(
                        Controls.paragraph(Texts.get("experiment.generatorHelp")),
                        Layouts.flow(
                                Controls.textField(Table.ITEMS.label(), "generator-items", 4, generator.items),
                                Controls.textField(
                                        Table.SUPPLIERS.label(), "generator-suppliers", 3, generator.suppliers),
                                Controls.textField(
                                        Texts.get("experiment.tightness"),
                                        "generator-tightness",
                                        3,
                                        generator.tightness),
                                Controls.textField(Texts.get("experiment.seed"), "generator-seed", 4, generator.seed),
                                Controls.named(
                                        Controls.button(
                                                Texts.get("experiment.saveInstance"), Feather.SAVE, generator::save),
                                        "generate")),
                        Controls.paragraph(generator.fault, "fault")));
    }
}
