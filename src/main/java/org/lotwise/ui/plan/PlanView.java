package org.lotwise.ui.plan;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.ResultFrame;
import org.lotwise.ui.control.WarningsStrip;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The Plan page. */
public final class PlanView {
    private static final double ZOOM_STEP = 1.4;

    private final Workspace workspace;
    private final PlanViewModel viewModel;

    private PlanView(Workspace workspace) {
        this.workspace = workspace;
        viewModel = new PlanViewModel(workspace);
    }

    public static Node of(Workspace workspace) {
        PlanViewModel.solveUnasked(workspace);
        return ResultFrame.around(workspace, new PlanView(workspace)::content, Texts.get("plan.none"));
    }

    private Node content() {
        HBox figures = Controls.styled(
                new HBox(
                        figure("cost", "column.yearlyCost", viewModel.cost),
                        figure("cycle", "plan.cycle", viewModel.cycle),
                        Controls.shownIf(
                                viewModel.hasCapacity, figure("capacity", "plan.capacity", viewModel.capacity)),
                        figure("proof", "column.proof", viewModel.proof)),
                "figures");
        Grid lines = new Grid(viewModel.lineGrid, "plan-lines", Texts.get("plan.lines")).showingRows(12);
        Card plan = GridCard.ofResult(workspace, viewModel.lines, lines, Texts.get("plan.lines"));
        plan.getChildren().add(Controls.named(Controls.paragraph(viewModel.lineReasons, "reasons"), "line-reasons"));
        plan.getChildren()
                .add(Controls.named(
                        Controls.paragraph(viewModel.winningPrice.derive(sentence -> sentence, ""), "reasons"),
                        "winning-price"));
        plan.getChildren().add(Controls.named(Controls.paragraph(viewModel.scope, "help"), "plan-scope"));
        Card costs = GridCard.ofResult(workspace, viewModel.breakdown, "plan-costs", Texts.get("plan.costs"));
        Label reasons = Controls.named(
                Controls.paragraph(Watch.derive(
                        () -> viewModel.planReasons.value().orElse(""), viewModel.planReasons.valueProperty())),
                "plan-reasons");
        Card why = new Card(
                Texts.get("plan.why"),
                Layouts.column(reasons, Controls.paragraph(viewModel.assumptions, "help")),
                JobBar.of(viewModel.planReasons));
        return Layouts.column(
                WarningsStrip.of(workspace),
                AnswerView.of(viewModel),
                figures,
                Layouts.split(List.of(56, 44), cycleCard(), ConvergenceView.of(workspace)),
                plan,
                Layouts.split(List.of(45, 55), costs, why));
    }

    private static Region figure(String id, String titleKey, ReadOnlyObjectProperty<PlanViewModel.Figure> figure) {
        Label value = Controls.named(
                Controls.paragraph(Watch.derive(() -> figure.get().value(), figure), "figure-value"), "figure-" + id);
        // The proof's words may wrap; the other figures are numbers, which must not.
        value.setMinWidth(id.equals("proof") ? Region.USE_COMPUTED_SIZE : Region.USE_PREF_SIZE);
        Label note = Controls.paragraph("", "help");
        note.textProperty().bind(Watch.derive(() -> figure.get().note(), figure));
        return Layouts.growing(Controls.styled(
                new VBox(Controls.paragraph(Texts.get(titleKey), "field-label"), value, note), "panel", "figure"));
    }

    private Card cycleCard() {
        CycleViewModel cycle = new CycleViewModel(workspace);
        ChartView chart = new ChartView("cycle-chart", cycle.chart)
                .whenEmpty(Texts.get("plan.afterRun"))
                .tall();
        // A plain turn of the wheel scrolls the page.
        chart.setOnScroll(event -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0) {
                cycle.zoom(event.getDeltaY() > 0 ? 1 / ZOOM_STEP : ZOOM_STEP, chart.xAt(event.getX()));
                event.consume();
            }
        });
        DoubleProperty held = new SimpleDoubleProperty();
        chart.setOnMousePressed(event -> held.set(chart.xAt(event.getX())));
        chart.setOnMouseDragged(event -> cycle.pan(held.get() - chart.xAt(event.getX())));
        chart.onArrows(cycle::step);
        Card card = Card.ofChart(
                workspace,
                Texts.get("plan.cycleChart"),
                chart,
                Controls.named(
                        Controls.iconButton(
                                Feather.ZOOM_IN,
                                Controls.withThisSystemsKeys(Texts.get("plan.zoomIn")),
                                () -> cycle.zoom(1 / ZOOM_STEP)),
                        "zoom-in"),
                Controls.iconButton(Feather.ZOOM_OUT, Texts.get("plan.zoomOut"), () -> cycle.zoom(ZOOM_STEP)),
                Controls.iconButton(Feather.CROSSHAIR, Texts.get("plan.zoomReset"), cycle::reset));
        card.getChildren()
                .add(Controls.styled(
                        Layouts.row(
                                Controls.named(
                                        Controls.checkBox(Texts.get("plan.bestCurve"), cycle.bestCurveShown),
                                        "best-curve"),
                                JobBar.of(cycle.bestCurve)),
                        "card-footer"));
        return card;
    }
}
