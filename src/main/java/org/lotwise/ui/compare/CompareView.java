package org.lotwise.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ComparisonCharts;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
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
import org.lotwise.ui.state.task.Watch;

/** The Compare page. */
public final class CompareView {
    private static final int ROWS_IN_VIEW = 11;

    private enum Part {
        COSTS,
        ITEMS,
        CURVES,
        REGRET,
        CAPACITY
    }

    private final Workspace workspace;
    private final CompareViewModel viewModel;
    private final ObjectProperty<Part> part;

    private CompareView(Workspace workspace) {
        this.workspace = workspace;
        viewModel = new CompareViewModel(workspace);
        part = workspace.choice("compare-part", Part.COSTS);
    }

    public static Node of(Workspace workspace) {
        return new CompareView(workspace).page();
    }

    private Node page() {
        FlowPane ticks = Layouts.flow();
        Button compare = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("compare.run"), Feather.COLUMNS, () -> {
                            part.set(part.get() == Part.CAPACITY ? Part.COSTS : part.get());
                            viewModel.compare();
                        }),
                        Styles.ACCENT),
                "compare");
        Node progress = JobBar.of(viewModel.comparison);
        Node parts = Controls.segments(
                "part",
                List.of(Part.values()),
                part,
                shown -> Texts.get("compare.part." + shown.name().toLowerCase(Locale.ROOT)));
        Watch.now(
                () -> {
                    ticks.getChildren().setAll(compare);
                    viewModel
                            .scenarioNames
                            .get()
                            .forEach(name -> ticks.getChildren()
                                    .add(Controls.checkBox(Scenario.labelOf(name), viewModel.ticked(name))));
                    ticks.getChildren().addAll(parts, progress);
                },
                viewModel.scenarioNames);
        Node stale = ResultFrame.notice(
                workspace,
                Watch.derive(
                        () -> part.get() == Part.CAPACITY
                                ? viewModel.sweepOutOfDate.get()
                                : viewModel.comparisonOutOfDate.get(),
                        part,
                        viewModel.sweepOutOfDate,
                        viewModel.comparisonOutOfDate),
                Controls.button(
                        Texts.get("plan.solveAgain"),
                        Feather.REFRESH_CW,
                        () -> (part.get() == Part.CAPACITY
                                        ? (Runnable) viewModel::sweep
                                        : (Runnable) viewModel::compare)
                                .run()));
        return new VBox(stale, Layouts.growing(Layouts.page(ticks, Layouts.switching(part, this::part))));
    }

    private Node part(Part shown) {
        Job<Comparison> job = viewModel.comparison;
        return switch (shown) {
            case COSTS ->
                compared(() -> Layouts.column(
                        Layouts.split(
                                List.of(62, 38),
                                cycleTable(
                                        job,
                                        done -> new ComparisonTables(done, viewModel.unit()).summary(),
                                        "compare-summary",
                                        "compare.summary"),
                                findings(job, Comparison::findings)),
                        Layouts.split(
                                List.of(42, 58),
                                chart(job, ComparisonCharts::fuzzyTotals, "compare-fuzzy", "compare.fuzzy"),
                                table(
                                        job,
                                        done -> new ComparisonTables(done).corners(),
                                        "compare-corners",
                                        "compare.corners"))));
            case ITEMS ->
                compared(
                        () -> table(job, done -> new ComparisonTables(done).items(), "compare-items", "compare.items"));
            case CURVES ->
                compared(() -> Layouts.column(
                        chart(job, ComparisonCharts::cycles, "compare-cycles", "plan.cycleChart"),
                        chart(job, ComparisonCharts::convergence, "compare-convergence", "plan.convergence")));
            case REGRET ->
                compared(() -> Layouts.column(
                        table(job, done -> new ComparisonTables(done).regret(), "compare-regret", "compare.regret"),
                        findings(job, Comparison::findings)));
            case CAPACITY -> capacity();
        };
    }

    private Node compared(Supplier<Node> content) {
        return JobBar.until(
                viewModel.comparison,
                Feather.COLUMNS,
                Texts.get("compare.none"),
                () -> Layouts.column(
                        source(viewModel.comparison, Comparison::results), Layouts.growing(content.get())));
    }

    private Node capacity() {
        Job<CapacitySweep> job = viewModel.sweep;
        TextField list = Controls.named(new TextField(), "capacities");
        list.textProperty().bindBidirectional(viewModel.capacities);
        list.setPrefColumnCount(18);
        list.setOnAction(event -> viewModel.sweep());
        Node controls = Layouts.flow(
                Controls.labelled(Texts.get("compare.capacities"), list),
                Controls.named(Controls.button(Texts.get("compare.sweep"), Feather.TRUCK, viewModel::sweep), "sweep"),
                JobBar.of(job));
        return Layouts.column(
                controls,
                Controls.paragraph(viewModel.capacitiesFault, "fault"),
                JobBar.until(
                        job,
                        Feather.TRUCK,
                        Texts.get("compare.noSweep"),
                        () -> Layouts.column(
                                source(
                                        job,
                                        sweep -> sweep.rows().stream()
                                                .flatMap(row -> Stream.ofNullable(row.comparison()))
                                                .flatMap(comparison -> comparison.results().stream())
                                                .toList()),
                                Layouts.split(
                                        List.of(62, 38),
                                        chart(job, ComparisonCharts::capacities, "sweep-chart", "compare.sweepChart"),
                                        findings(
                                                job,
                                                sweep -> Stream.concat(
                                                                sweep.savings().stream(), sweep.failures().stream())
                                                        .toList())),
                                cycleTable(
                                        job,
                                        sweep -> ComparisonTables.sweep(sweep, viewModel.unit()),
                                        "sweep-table",
                                        "compare.sweepTable"))));
    }

    private <T> Card table(Job<T> job, Function<T, ResultTable> table, String id, String titleKey) {
        return GridCard.ofResult(workspace, job.derive(table, ResultTable.EMPTY), id, Texts.get(titleKey));
    }

    /** A table with base cycles, which can be shown in years as in the paper. */
    private <T> Card cycleTable(Job<T> job, Function<T, ResultTable> table, String id, String titleKey) {
        ObservableValue<ResultTable> shown = Watch.derive(
                () -> job.value().map(table).orElse(ResultTable.EMPTY), job.valueProperty(), viewModel.inYears);
        return GridCard.ofResult(
                workspace,
                shown,
                Grid.of(workspace, shown, id, Texts.get(titleKey)).showingRows(ROWS_IN_VIEW),
                Texts.get(titleKey),
                Controls.named(Controls.checkBox(Texts.get("compare.inYears"), viewModel.inYears), "in-years"));
    }

    private static <T> Node source(Job<T> job, Function<T, List<SolveResult>> results) {
        return Controls.named(
                Controls.paragraph(job.derive(results.andThen(CompareViewModel::source), ""), "help"), "solved-by");
    }

    private <T> Card chart(Job<T> job, Function<T, Chart> chart, String id, String titleKey) {
        return Card.ofChart(
                workspace,
                Texts.get(titleKey),
                new ChartView(id, job.derive(chart.andThen(Optional::of), Optional.empty())));
    }

    private static <T> Card findings(Job<T> job, Function<T, List<String>> sentences) {
        return new Card(
                Texts.get("compare.findings"),
                Controls.named(
                        Controls.paragraph(job.derive(done -> String.join("\n\n", sentences.apply(done)), "")),
                        "findings"));
    }
}
