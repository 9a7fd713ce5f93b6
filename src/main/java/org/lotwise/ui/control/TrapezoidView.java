package org.lotwise.ui.control;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import org.lotwise.chart.Chart;
import org.lotwise.ui.state.task.Watch;

/** Connects the mouse to a trapezoid's membership plot. */
public final class TrapezoidView {
    private TrapezoidView() {}

    public static ChartView of(String id, TrapezoidViewModel viewModel, ObservableValue<Optional<Chart>> chart) {
        ChartView view = new ChartView(id, chart);
        Watch.now(
                () -> view.setCursor(viewModel.editable().get() ? Cursor.H_RESIZE : Cursor.DEFAULT),
                viewModel.editable());
        view.setOnMousePressed(event -> viewModel.press(event.getY() < view.getHeight() / 2));
        view.setOnMouseDragged(event -> viewModel.drag(view.xAt(event.getX())));
        view.setOnMouseReleased(event -> viewModel.release());
        return view;
    }
}
