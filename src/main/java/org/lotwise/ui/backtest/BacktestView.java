package org.lotwise.ui.backtest;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.table.BacktestTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.BacktestChart;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Trial;
import org.lotwise.purchasing.backtest.Verdict;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Lotwise beside a reorder rule and today's way, on the buyer's own last year. */
public final class BacktestView {
    private BacktestView() {}

    public static Node of(Workspace workspace) {
        BacktestViewModel viewModel = new BacktestViewModel(workspace);
        ObservableValue<Boolean> begun = Watch.derive(
                () -> viewModel.job.running().get() || viewModel.job.value().isPresent(),
                viewModel.job.running(),
                viewModel.job.valueProperty());
        return Layouts.switching(begun, shown -> shown ? result(workspace, viewModel) : invitation(viewModel));
    }

    private static Node invitation(BacktestViewModel viewModel) {
        Button start = Controls.button(Texts.get("backtest.start"), Feather.PLAY, viewModel::start);
        return Layouts.empty(
                Feather.REWIND,
                viewModel.job.failure().map(failure -> failure.isEmpty() ? Texts.get("backtest.invitation") : failure),
                Controls.named(Controls.styled(start, Styles.ACCENT), "backtest-start"));
    }

    private static Node result(Workspace workspace, BacktestViewModel viewModel) {
        Button again = Controls.button(Texts.get("backtest.again"), Feather.REFRESH_CW, viewModel::start);
        Card assumptions = new Card(
                Texts.get("backtest.assumptions"),
                Controls.named(Controls.paragraph(assumptions(viewModel)), "backtest-assumptions"));
        VBox.setVgrow(assumptions, Priority.NEVER);
        Label verdict = Controls.paragraph(
                Watch.derive(
                        () -> viewModel
                                .job
                                .value()
                                .map(test -> String.join("\n", Verdict.of(test)))
                                .orElse(""),
                        viewModel.job.valueProperty()),
                "reasons");
        return new VBox(
                ResultFrame.notice(workspace, viewModel.outOfDate, again),
                Layouts.growing(Layouts.page(
                        progress(viewModel),
                        Controls.named(verdict, "backtest-verdict"),
                        Layouts.split(
                                List.of(50, 50),
                                GridCard.ofResult(
                                        workspace,
                                        Watch.derive(
                                                () -> viewModel
                                                        .shown
                                                        .getValue()
                                                        .map(BacktestTables::costs)
                                                        .orElse(ResultTable.EMPTY),
                                                viewModel.shown),
                                        "backtest-costs",
                                        Texts.get("backtest.table")),
                                Card.ofChart(
                                        workspace,
                                        Texts.get("backtest.chart.title"),
                                        new ChartView(
                                                "backtest-stock",
                                                Watch.derive(
                                                        () -> viewModel
                                                                .shown
                                                                .getValue()
                                                                .map(BacktestChart::stock),
                                                        viewModel.shown)))),
                        assumptions)));
    }

    /** The progress and Stop while it runs; after a stop, the way to run it whole. */
    private static Node progress(BacktestViewModel viewModel) {
        ProgressBar bar = Controls.styled(new ProgressBar(), "trial-progress");
        Label week = Controls.label("");
        Watch.now(
                () -> {
                    bar.setProgress(viewModel
                            .shown
                            .getValue()
                            .map(test -> (double) test.weeks() / test.trial().weeks())
                            .orElse(0.0));
                    week.setText(viewModel
                            .shown
                            .getValue()
                            .map(test -> Texts.get(
                                    "backtest.progress",
                                    test.weeks(),
                                    test.trial().weeks()))
                            .orElse(Texts.get("app.working")));
                },
                viewModel.shown);
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.accessibleTextProperty().bind(week.textProperty());
        Button stop = Controls.button(Texts.get("app.stop"), Feather.SQUARE, viewModel.job::stop);
        Button again = Controls.button(Texts.get("backtest.again"), Feather.REFRESH_CW, viewModel::start);
        ObservableValue<Boolean> stopped =
                viewModel.job.derive(test -> test.weeks() < test.trial().weeks(), false);
        return Controls.shownIf(
                Watch.derive(
                        () -> viewModel.job.running().get() || stopped.getValue(), viewModel.job.running(), stopped),
                Layouts.row(
                        week,
                        Layouts.growing(bar),
                        Controls.shownIf(
                                viewModel.job.running(),
                                Controls.named(Controls.styled(stop, Styles.SMALL), "backtest-stop")),
                        Controls.shownIf(
                                stopped, Controls.named(Controls.styled(again, Styles.SMALL), "backtest-again"))));
    }

    private static ObservableValue<String> assumptions(BacktestViewModel viewModel) {
        ObservableValue<Optional<Trial>> trial =
                Watch.derive(() -> viewModel.shown.getValue().map(Backtest::trial), viewModel.shown);
        return Watch.derive(
                () -> trial.getValue().stream()
                        .flatMap(its -> Verdict.assumptions(its).stream())
                        .map("•  "::concat)
                        .collect(Collectors.joining("\n")),
                trial);
    }
}
