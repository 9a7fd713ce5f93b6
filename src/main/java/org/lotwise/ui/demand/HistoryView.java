package org.lotwise.ui.demand;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;

/** One item's history, its forecast and band, and what was found in it. */
public final class HistoryView {
    private HistoryView() {}

    /** It follows the name of the selected item; "" for none. */
    public static Node of(Workspace workspace, ObservableValue<String> item) {
        HistoryViewModel viewModel = new HistoryViewModel(workspace, item);
        Button useHistory = Controls.styled(
                Controls.button(Texts.get("demand.view.useHistory"), Feather.TRENDING_UP, viewModel::useHistory),
                Styles.SMALL);
        useHistory.setTooltip(Controls.tooltip(Texts.get("demand.view.useHistory.hint")));
        return Layouts.split(
                List.of(66, 34),
                chart(viewModel),
                Layouts.column(
                        Controls.named(Controls.paragraph(viewModel.summary), "history-summary"),
                        Controls.named(Controls.paragraph(viewModel.warnings, "caution"), "history-warnings"),
                        Controls.shownIf(viewModel.overridden, Controls.named(useHistory, "use-history")),
                        Layouts.spacer(),
                        Controls.named(Controls.paragraph(viewModel.hint, "help"), "history-hint")));
    }

    private static ChartView chart(HistoryViewModel viewModel) {
        ChartView chart = new ChartView("history-chart", viewModel.chart).whenEmpty(Texts.get("demand.view.none"));
        chart.setAccessibleText(Texts.get("demand.view.title"));
        chart.onArrows(viewModel::step);
        chart.addEventHandler(MouseEvent.MOUSE_MOVED, event -> viewModel.pointAt(chart.xAt(event.getX())));
        chart.addEventHandler(MouseEvent.MOUSE_EXITED, event -> viewModel.pointAt(Double.NaN));
        chart.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                viewModel.pointAt(chart.xAt(event.getX()));
                viewModel.toggleChosen();
            }
        });
        chart.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.SPACE) {
                viewModel.toggleChosen();
                key.consume();
            }
        });
        return chart;
    }
}
