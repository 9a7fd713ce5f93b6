package org.lotwise.ui.plan;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.chart.Chart;
import org.lotwise.chart.CycleChart;
import org.lotwise.chart.Range;
import org.lotwise.cost.Days;
import org.lotwise.solver.exact.BestCostCurve;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The cost-versus-T plot of the result: its zoom, and its second curve. */
final class CycleViewModel {
    private static final int CURVE_POINTS = 400;
    private static final double DEEPEST_ZOOM = 1e-6;
    private static final double WIDEST_ZOOM = 20;

    final BooleanProperty bestCurveShown = new SimpleBooleanProperty();
    final Job<List<BestCostCurve.Point>> bestCurve;
    final ReadOnlyObjectProperty<Optional<Chart>> chart;

    private final ObjectProperty<Range> days = new SimpleObjectProperty<>(new Range(0, 1));
    private final ReadOnlyObjectProperty<Optional<CycleChart>> plot;

    CycleViewModel(Workspace workspace) {
        Solving solving = workspace.solving();
        bestCurve = workspace.newJob();
        plot = Watch.derive(
                () -> solving.result().map(result -> new CycleChart(result.model(), result.plan())),
                solving.run().valueProperty());
        Watch.now(
                () -> {
                    bestCurve.clear();
                    reset();
                },
                plot);
        chart = Watch.derive(
                () -> plot.get()
                        .map(shown -> shown.chart(days.get(), bestCurve.value().orElse(List.of()))),
                plot,
                days,
                bestCurve.valueProperty());
        Watch.changes(
                () -> {
                    Range range = days.get();
                    solving.result()
                            .filter(result -> bestCurveShown.get())
                            .ifPresentOrElse(
                                    result -> bestCurve.start(monitor -> BestCostCurve.of(
                                            result.model(),
                                            Days.toYears(range.from()),
                                            Days.toYears(range.to()),
                                            CURVE_POINTS,
                                            monitor)),
                                    bestCurve::clear);
                },
                plot,
                days,
                bestCurveShown);
    }

    void reset() {
        plot.get().ifPresent(shown -> days.set(shown.overview()));
    }

    /** Multiplies the range of days by a factor, while one day stays at its place on the screen. */
    void zoom(double factor, double day) {
        Range range = days.get();
        double fixed = range.clamp(day);
        show(fixed - (fixed - range.from()) * factor, range.length() * factor);
    }

    void zoom(double factor) {
        zoom(factor, days.get().at(0.5));
    }

    /** Moves by a fifth of what is on show: to shorter cycles for -1, to longer ones for 1. */
    void step(int direction) {
        pan(direction * days.get().length() / 5);
    }

    void pan(double byDays) {
        show(days.get().from() + byDays, days.get().length());
    }

    private void show(double from, double length) {
        plot.get()
                .map(CycleChart::overview)
                .filter(whole -> Double.isFinite(from)
                        && length > whole.length() * DEEPEST_ZOOM
                        && length < whole.length() * WIDEST_ZOOM)
                .ifPresent(whole -> {
                    // Keep clear of T = 0, where the cost is infinite.
                    double start = Math.max(from, whole.from() / 10);
                    days.set(new Range(start, start + length));
                });
    }
}
