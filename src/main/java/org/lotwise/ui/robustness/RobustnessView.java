package org.lotwise.ui.robustness;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.analysis.robustness.RobustnessTables;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.Scenario;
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

/** How safe a plan is: the answer, its table by α, the map of best plans, and the regret if another scenario comes true. */
public final class RobustnessView {
    private RobustnessView() {}

    public static Node of(Workspace workspace, ObservableValue<Boolean> shown) {
        RobustnessViewModel viewModel = new RobustnessViewModel(workspace, shown);
        Node check = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("robustness.check"), Feather.SHIELD, viewModel::check),
                        Styles.ACCENT),
                "check-robustness");
        Node controls = Layouts.flow(
                Controls.labelled(
                        Texts.get("robustness.planFor"),
                        Controls.named(
                                Controls.styled(
                                        Controls.choice(viewModel.scenarioNames, viewModel.scenario, Scenario::labelOf),
                                        "names"),
                                "robustness-scenario")),
                JobBar.of(viewModel.job));
        return Layouts.column(
                controls,
                ResultFrame.notice(
                        workspace,
                        viewModel.outOfDate,
                        Controls.button(Texts.get("plan.solveAgain"), Feather.REFRESH_CW, viewModel::check)),
                JobBar.until(
                        viewModel.job,
                        Feather.SHIELD,
                        Texts.get("robustness.none"),
                        () -> result(workspace, viewModel),
                        check));
    }

    private static Node result(Workspace workspace, RobustnessViewModel viewModel) {
        Job<Robustness> job = viewModel.job;
        Card levels = GridCard.ofResult(
                workspace,
                job.derive(done -> new RobustnessTables(done).levels(), ResultTable.EMPTY),
                "robustness-levels",
                Texts.get("robustness.levels"));
        levels.getChildren()
                .add(Controls.paragraph(
                        job.derive(done -> Texts.sentences(new RobustnessTables(done).method()), ""), "help"));
        VBox.setVgrow(levels, Priority.NEVER);
        ChartView chart = new ChartView("plan-map", viewModel.map).whenEmpty(Texts.get("robustness.noMap"));
        chart.setCursor(Cursor.HAND);
        chart.setOnMouseClicked(event -> viewModel.chooseAt(chart.xAt(event.getX()), chart.yAt(event.getY())));
        Card map = Card.ofChart(workspace, Texts.get("robustness.map"), Controls.styled(chart, "large"));
        map.getChildren().add(Controls.paragraph(job.derive(done -> new RobustnessTables(done).mapNote(), ""), "help"));
        Card plans = GridCard.ofResult(
                workspace,
                viewModel.plans,
                new Grid(viewModel.planGrid, "robustness-plans", Texts.get("robustness.plans")).showingRows(5),
                Texts.get("robustness.plans"),
                Controls.named(
                        Controls.iconButton(Feather.SAVE, Texts.get("robustness.savePlan"), viewModel::saveChosen),
                        "save-plan"));
        Card changes = new Card(
                "",
                Grid.of(workspace, viewModel.changes, "plan-changes", Texts.get("robustness.plans"))
                        .showingRows(5));
        changes.title().bind(viewModel.changesTitle);
        return Layouts.column(
                Controls.named(
                        Controls.paragraph(
                                job.derive(done -> Texts.sentences(new RobustnessTables(done).verdict()), ""),
                                "reasons"),
                        "robustness-verdict"),
                levels,
                Layouts.split(List.of(48, 52), map, Layouts.column(plans, changes)),
                regret(workspace, viewModel.regret));
    }

    private static Node regret(Workspace workspace, Job<Comparison> job) {
        return Controls.shownIf(
                job.derive(done -> true, false),
                GridCard.ofResult(
                        workspace,
                        job.derive(done -> new ComparisonTables(done).regret(), ResultTable.EMPTY),
                        "compare-regret",
                        Texts.get("compare.regret")));
    }
}
