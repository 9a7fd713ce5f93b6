package org.lotwise.ui.classroom;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.model.draft.RangeField;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.TrapezoidView;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 2: defuzzification. */
final class FuzzyLessonView {
    private enum Part {
        COST,
        TOTAL
    }

    private FuzzyLessonView() {}

    static Node of(Workspace workspace, Job<SolveResult> optimum) {
        FuzzyLessonViewModel viewModel = new FuzzyLessonViewModel(optimum);
        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.COST);
        FlowPane controls = Layouts.flow(Controls.segments(
                "fuzzy",
                List.of(Part.values()),
                part,
                shown -> Texts.get(shown == Part.COST ? "lesson.oneCost" : "lesson.planTotal")));
        for (int corner = 0; corner < RangeField.CORNERS; corner++) {
            controls.getChildren()
                    .add(Controls.labelled(RangeField.cornerSymbol(corner), cornerField(viewModel, corner)));
        }
        controls.getChildren()
                .add(Controls.labelled("α", Controls.named(Controls.slider(0, 1, 0.05, viewModel.alpha), "alpha")));
        return Layouts.column(
                controls,
                Layouts.switching(
                        part, shown -> shown == Part.COST ? cost(workspace, viewModel) : total(workspace, viewModel)),
                Controls.named(Controls.paragraph(viewModel.note, "help"), "borrowed"));
    }

    private static Node total(Workspace workspace, FuzzyLessonViewModel viewModel) {
        return Layouts.split(
                List.of(40, 60),
                Card.ofChart(
                        workspace, Texts.get("lesson.planTotal"), new ChartView("total-chart", viewModel.totalChart)),
                new Card(
                        Texts.get("lesson.cornerByCorner"),
                        Layouts.column(
                                Grid.of(
                                                workspace,
                                                viewModel.totalTable,
                                                "total-parts",
                                                Texts.get("lesson.cornerByCorner"))
                                        .showingRows(5),
                                Controls.named(Controls.paragraph(viewModel.totalText), "total-reading"))));
    }

    private static Node cost(Workspace workspace, FuzzyLessonViewModel viewModel) {
        Card plot = Card.ofChart(
                workspace,
                Texts.get("lesson.dragCorners"),
                TrapezoidView.of("lesson-trapezoid", viewModel.trapezoid, viewModel.chart),
                Controls.iconButton(Feather.ROTATE_CCW, Texts.get("lesson.reset"), viewModel::reset));
        return Layouts.column(
                Layouts.split(List.of(50, 50), plot, Formula.of("fuzzy-formulas", viewModel.formulas)),
                Controls.paragraph(Texts.get("lesson.linear"), "help"));
    }

    private static TextField cornerField(FuzzyLessonViewModel viewModel, int corner) {
        TextField field = Controls.named(new TextField(), "corner-" + (corner + 1));
        field.setPrefColumnCount(3);
        Supplier<String> current = () -> viewModel
                .trapezoid
                .value()
                .get()
                .map(shape -> Numbers.significant(shape.corners().get(corner), 6))
                .orElse("");
        Runnable commit = () -> {
            if (!field.getText().equals(current.get())) {
                viewModel.type(corner, field.getText());
                field.setText(current.get());
            }
        };
        field.setOnAction(event -> commit.run());
        Watch.changes(commit, field.focusedProperty());
        Watch.now(() -> field.setText(current.get()), viewModel.trapezoid.value());
        return field;
    }
}
