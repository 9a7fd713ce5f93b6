package org.lotwise.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.chart.ComparisonCharts;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** The scenarios side by side. */
final class ScenariosView {
    private ScenariosView() {}

    static Node of(Workspace workspace, ObservableValue<Boolean> shown) {
        ScenariosViewModel viewModel = new ScenariosViewModel(workspace, shown);
        Job<Comparison> job = viewModel.comparison;
        ResultParts<Comparison> parts = new ResultParts<>(workspace, job);
        Node stale = ResultFrame.notice(
                workspace,
                viewModel.outOfDate,
                Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, viewModel::compare));
        Node compare = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("compare.run"), Feather.COLUMNS, viewModel::compare), Styles.ACCENT),
                "compare");
        return new VBox(
                stale,
                Layouts.growing(Layouts.page(
                        ResultParts.ticks(
                                viewModel.scenarios, parts.source(done -> done.results().stream()), JobBar.of(job)),
                        JobBar.until(job, Feather.COLUMNS, Texts.get("compare.none"), () -> result(parts), compare))));
    }

    private static Node result(ResultParts<Comparison> parts) {
        return Layouts.column(
                Controls.named(
                        Controls.paragraph(
                                parts.job().derive(done -> String.join("\n", done.effects()), ""), "reasons"),
                        "findings"),
                parts.cycleTable(
                        (done, unit) -> new ComparisonTables(done, unit).overview(),
                        "compare-summary",
                        "compare.summary"),
                Layouts.split(
                        List.of(56, 44),
                        parts.chart(ComparisonCharts::cycles, "compare-cycles", "plan.cycleChart"),
                        parts.chart(ComparisonCharts::convergence, "compare-convergence", "plan.convergence")),
                parts.table(done -> new ComparisonTables(done).choices(), "compare-items", "compare.items"),
                Layouts.split(
                        List.of(40, 60),
                        parts.chart(ComparisonCharts::fuzzyTotals, "compare-fuzzy", "compare.fuzzy"),
                        parts.table(
                                done -> new ComparisonTables(done).corners(), "compare-corners", "compare.corners")));
    }
}
