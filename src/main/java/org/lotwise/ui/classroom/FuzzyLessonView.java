package org.lotwise.ui.classroom;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.model.draft.RangeField;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.TrapezoidView;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 2: defuzzification. */
final class FuzzyLessonView {
    private FuzzyLessonView() {}

    static Node of(Workspace workspace, Job<SolveResult> optimum) {
        FuzzyLessonViewModel viewModel = new FuzzyLessonViewModel(optimum);
        FlowPane controls = Layouts.flow();
        for (int corner = 0; corner < RangeField.CORNERS; corner++) {
            controls.getChildren()
                    .add(Controls.labelled(RangeField.cornerSymbol(corner), cornerField(viewModel, corner)));
        }
        controls.getChildren()
                .add(Controls.labelled("α", Controls.named(Controls.slider(0, 1, 0.05, viewModel.alpha), "alpha")));
        Card plot = Card.ofChart(
                workspace,
                Texts.get("lesson.dragCorners"),
                TrapezoidView.of("lesson-trapezoid", viewModel.trapezoid, viewModel.chart),
                Controls.iconButton(Feather.ROTATE_CCW, Texts.get("lesson.reset"), viewModel::reset));
        return Layouts.column(
                controls,
                Layouts.split(List.of(53, 47), plot, Formula.of("fuzzy-formulas", viewModel.formulas)),
                Controls.paragraph(Texts.get("lesson.linear"), "help"));
    }

    private static TextField cornerField(FuzzyLessonViewModel viewModel, int corner) {
        TextField field = Controls.named(new TextField(), "corner-" + (corner + 1));
        field.setPrefColumnCount(4);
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
