package org.lotwise.ui.plan;

import atlantafx.base.theme.Styles;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The convergence chart, and the clock that plays it. */
final class ConvergenceView {
    private final ConvergenceViewModel viewModel;
    private final Timeline clock = new Timeline();

    private ConvergenceView(ConvergenceViewModel viewModel) {
        this.viewModel = viewModel;
    }

    static Card of(Workspace workspace) {
        ConvergenceViewModel viewModel = new ConvergenceViewModel(workspace);
        ConvergenceView view = new ConvergenceView(viewModel);
        Watch.changes(view::finish, workspace.solving().heuristic());
        Watch.now(
                () -> {
                    if (viewModel.searching.get()) {
                        view.play();
                    }
                },
                viewModel.searching);
        Watch.changes(view::play, viewModel.seconds);
        Button again = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("plan.playAgain"), Feather.ROTATE_CCW, view::play), Styles.SMALL),
                "play-again");
        again.disableProperty().bind(viewModel.seconds.isEqualTo(0));
        ComboBox<Integer> seconds = Controls.named(
                Controls.styled(
                        Controls.choice(
                                ConvergenceViewModel.PLAY_SECONDS, viewModel.seconds, ConvergenceViewModel::label),
                        "compact"),
                "play-seconds");
        seconds.setAccessibleText(Texts.get("plan.playTime"));
        Card card = Card.ofChart(
                workspace, Texts.get("plan.convergence"), new ChartView("convergence-chart", viewModel.chart).tall());
        card.getChildren().add(Controls.styled(Layouts.row(again, seconds), "card-footer"));
        return card;
    }

    private void play() {
        finish();
        if (viewModel.seconds.get() > 0) {
            viewModel.played.set(0);
            clock.getKeyFrames()
                    .setAll(new KeyFrame(Duration.seconds(viewModel.seconds.get()), new KeyValue(viewModel.played, 1)));
            clock.playFromStart();
        }
    }

    private void finish() {
        clock.stop();
        viewModel.played.set(1);
    }
}
