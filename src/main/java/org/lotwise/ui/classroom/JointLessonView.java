package org.lotwise.ui.classroom;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.lotwise.solver.SolveResult;
import org.lotwise.teaching.OrderingPolicies.Policy;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.ChartView;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Lesson 1: why order jointly. */
final class JointLessonView {
    private static final double MOST_DOUBLINGS = 4;

    private JointLessonView() {}

    static Node of(Workspace workspace, Job<SolveResult> optimum) {
        JointLessonViewModel viewModel = new JointLessonViewModel(workspace, optimum);
        Label majorCost = Controls.label("");
        majorCost.textProperty().bind(viewModel.policies.derive(all -> Numbers.plain(all.majorCost()), ""));
        Slider slider = Controls.named(
                Controls.slider(-MOST_DOUBLINGS, MOST_DOUBLINGS, 0.5, viewModel.doublings), "major-cost");
        Node controls = Layouts.flow(
                Controls.segments("policy", List.of(Policy.values()), viewModel.policy, Policy::label),
                Layouts.row(Controls.labelled(Texts.get("field.settings.majorCost"), slider), majorCost));
        Card stock = Card.ofChart(
                workspace,
                Texts.get("lesson.stock"),
                new ChartView("stock-chart", viewModel.stock).whenEmpty(Texts.get("column.noPlan")),
                JobBar.of(viewModel.policies));
        stock.title().bind(viewModel.stockTitle);
        Grid costs = new Grid(viewModel.rows, "policy-costs", Texts.get("lesson.policies"))
                .showingRows(Policy.values().length);
        Card compared = new Card(
                Texts.get("lesson.policies"),
                Layouts.column(
                        costs,
                        Controls.paragraph(Watch.derive(
                                () -> viewModel.policy.get() == Policy.SILVER
                                        ? Texts.get("lesson.silverRule")
                                        : viewModel.gain.get(),
                                viewModel.policy,
                                viewModel.gain))));
        return Layouts.column(
                controls,
                Layouts.split(List.of(55, 45), stock, compared),
                Formula.of("policy-formula", viewModel.formula));
    }
}
