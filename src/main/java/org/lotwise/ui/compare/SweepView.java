package org.lotwise.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.chart.ComparisonCharts;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** What a bigger or a smaller truck would do. */
final class SweepView {
    private SweepView() {}

    static Node of(Workspace workspace, ObservableValue<Boolean> shown) {
        SweepViewModel viewModel = new SweepViewModel(workspace, shown);
        Job<CapacitySweep> job = viewModel.sweep;
        TextField list = Controls.named(new TextField(), "capacities");
        list.textProperty().bindBidirectional(viewModel.capacities);
        list.setPrefColumnCount(16);
        list.setOnAction(event -> viewModel.sweep());
        Node controls = ResultParts.ticks(
                viewModel.scenarios,
                Layouts.row(
                        Controls.labelled(Texts.get("compare.capacities"), list),
                        Controls.named(
                                Controls.button(Texts.get("compare.sweep"), Feather.TRUCK, viewModel::sweep), "sweep")),
                JobBar.of(job));
        Node stale = ResultFrame.notice(
                workspace,
                viewModel.outOfDate,
                Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, viewModel::sweep));
        return new VBox(
                stale,
                Layouts.growing(Layouts.page(
                        controls,
                        Controls.paragraph(viewModel.fault, "fault"),
                        JobBar.until(
                                job,
                                Feather.TRUCK,
                                Texts.get("compare.noSweep"),
                                () -> result(new ResultParts<>(workspace, job))))));
    }

    private static Node result(ResultParts<CapacitySweep> parts) {
        return Layouts.column(
                Layouts.split(
                        List.of(62, 38),
                        parts.chart(ComparisonCharts::capacities, "sweep-chart", "compare.sweepChart"),
                        parts.findings(
                                sweep -> Stream.concat(sweep.savings().stream(), sweep.failures().stream())
                                        .toList(),
                                "findings")),
                parts.source(sweep -> sweep.comparisons().flatMap(comparison -> comparison.results().stream())),
                parts.cycleTable(ComparisonTables::sweep, "sweep-table", "compare.sweepTable"),
                parts.note(ComparisonTables::supplierKey, "supplier-key"));
    }
}
