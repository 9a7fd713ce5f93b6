package org.lotwise.ui.plan;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ConvergenceChart;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The chart of the solver's run, which is played over a few seconds. The answer does not wait for it. */
final class ConvergenceViewModel {
    static final List<Integer> PLAY_SECONDS = List.of(3, 10, 30, 0);

    /** How long playing takes; 0 shows a run as it happens. */
    final ObjectProperty<Integer> seconds;

    /** How much of the run is on show, from 0 to 1. The view moves it. */
    final DoubleProperty played = new SimpleDoubleProperty(1);

    /** Whether a heuristic is running. Its start is what starts the playing. */
    final ReadOnlyObjectProperty<Boolean> searching;

    final ReadOnlyObjectProperty<Optional<Chart>> chart;

    ConvergenceViewModel(Workspace workspace) {
        Solving solving = workspace.solving();
        seconds = workspace.choice("play-seconds", PLAY_SECONDS.get(0));
        searching = Watch.derive(
                () -> solving.run().running().get() && solving.heuristic().get(),
                solving.run().running(),
                solving.heuristic());
        ObservableValue<Integer> reports = Watch.derive(
                () -> (int) Math.ceil(played.get() * solving.history().get().size()), played, solving.history());
        chart = Watch.derive(
                () -> Optional.of(solving.history().get())
                        .filter(history -> !history.isEmpty())
                        .map(history -> ConvergenceChart.upTo(
                                Math.min(reports.getValue(), history.size()),
                                history,
                                solving.heuristic().get(),
                                solving.optimum().value().orElse(Double.NaN))),
                reports,
                solving.history(),
                solving.optimum().valueProperty());
    }

    static String label(int seconds) {
        return seconds == 0 ? Texts.get("plan.playAtOnce") : Texts.get("plan.playSeconds", seconds);
    }
}
