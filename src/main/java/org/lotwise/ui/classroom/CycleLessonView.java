package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;

/** Lesson 3: finding T*. */
final class CycleLessonView {
    private enum Part {
        PLAN,
        FORMULAS,
        CANDIDATES
    }

    private CycleLessonView() {}

    static Node of(Workspace workspace, ClassroomViewModel classroom) {
        CycleLessonViewModel viewModel = new CycleLessonViewModel(workspace, classroom);
        ChartView chart = new ChartView("lesson-cycle-chart", viewModel.chart);
        chart.setCursor(Cursor.H_RESIZE);
        chart.setOnMousePressed(event -> viewModel.dragTo(chart.xAt(event.getX())));
        chart.setOnMouseDragged(chart.getOnMousePressed());
        chart.onArrows(viewModel::nudge);
        Card plot = Card.ofChart(
                workspace,
                Texts.get("lesson.dragCycle"),
                chart,
                Controls.styled(
                        Controls.segments(
                                "curve",
                                List.of(CycleLessonViewModel.Curve.values()),
                                viewModel.curve,
                                curve -> curve.symbol),
                        "compact"),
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
                        Layouts.growing(Grid.of(
                                workspace, viewModel.candidates, "candidates", Texts.get("lesson.candidates")))));
        Card formulas =
                new Card(Texts.get("lesson.cyclePart.formulas"), Formula.of("cycle-formulas", viewModel.formulas));
        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.PLAN);
        // The plan, the formulas and the candidates take turns beside the plot, so that it keeps its height on a
        // projector.
        return Layouts.split(
                List.of(54, 46),
                plot,
                Layouts.column(
                        Controls.segments(
                                "cycle-part",
                                List.of(Part.values()),
                                part,
                                shown -> Texts.get(
                                        "lesson.cyclePart." + shown.name().toLowerCase(Locale.ROOT))),
                        Controls.named(Controls.paragraph(viewModel.source, "help"), "cycle-source"),
                        Layouts.switching(part, shown -> switch (shown) {
                            case PLAN -> choices;
                            case FORMULAS -> formulas;
                            case CANDIDATES -> candidates;
                        })));
    }
}
