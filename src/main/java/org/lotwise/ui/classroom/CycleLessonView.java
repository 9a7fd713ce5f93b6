package org.lotwise.ui.classroom;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** Lesson 3: finding T*. */
final class CycleLessonView {
    private CycleLessonView() {}

    static Node of(Workspace workspace, Job<SolveResult> optimum) {
        CycleLessonViewModel viewModel = new CycleLessonViewModel(workspace, optimum);
        ChartView chart = new ChartView("lesson-cycle-chart", viewModel.chart);
        chart.setCursor(Cursor.H_RESIZE);
        chart.setOnMousePressed(event -> viewModel.dragTo(chart.xAt(event.getX())));
        chart.setOnMouseDragged(chart.getOnMousePressed());
        Card plot = Card.ofChart(
                workspace,
                Texts.get("lesson.dragCycle"),
                chart,
                Controls.iconButton(Feather.CHEVRON_LEFT, Texts.get("lesson.shorter"), () -> viewModel.nudge(-1)),
                Controls.iconButton(Feather.CHEVRON_RIGHT, Texts.get("lesson.longer"), () -> viewModel.nudge(1)));
        plot.getChildren()
                .add(Controls.named(
                        Controls.styled(Controls.paragraph(viewModel.verdict, "reasons"), "steady"), "cycle-verdict"));
        Card choices = new Card(
                Texts.get("lesson.yourPlan"),
                new Grid(viewModel.choices, "choices", Texts.get("lesson.yourPlan")),
                Controls.iconButton(Feather.ROTATE_CCW, Texts.get("lesson.reset"), viewModel::reset));
        Card candidates = new Card(
                Texts.get("lesson.candidates"),
                Layouts.column(
                        Controls.paragraph(viewModel.rule),
                        Layouts.growing(
                                Grid.of(workspace, viewModel.candidates, "candidates", Texts.get("lesson.candidates"))
                                        .showingRows(5))));
        return Layouts.column(
                Layouts.split(List.of(50, 50), plot, choices),
                Layouts.split(List.of(48, 52), Formula.of("cycle-formulas", viewModel.formulas), candidates));
    }
}
