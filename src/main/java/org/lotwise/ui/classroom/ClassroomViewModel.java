package org.lotwise.ui.classroom;

import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Review;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.SolveChoice;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The instance that the lessons work on, with its optimum: the open one or, while that is unfinished, the classroom case. */
final class ClassroomViewModel {
    static final Solver EXACT = SolverOptions.DEFAULT.withTimeLimitSeconds(10).solver();

    enum Lesson {
        JOINT,
        FUZZY,
        CYCLE,
        AHDE,
        PAPER,
        HOMEWORK,
        EXPERIMENTS
    }

    final ObjectProperty<Lesson> lesson;
    /** A printed plan that lesson 3 shows in place of the open instance's. */
    final ObjectProperty<Optional<PaperCheck>> sent = new SimpleObjectProperty<>(Optional.empty());

    final Job<SolveResult> optimum;
    final StringProperty note = new SimpleStringProperty("");

    ClassroomViewModel(Workspace workspace) {
        lesson = workspace.choice("lesson", Lesson.JOINT);
        optimum = workspace.newJob();
        Solving solving = workspace.solving();
        // Lessons name their own solvers, and two of them bring their own data.
        workspace.hideChoices(
                Page.CLASSROOM,
                Watch.derive(
                        () -> lesson.get() == Lesson.PAPER || lesson.get() == Lesson.HOMEWORK
                                ? Set.of(SolveChoice.SOLVER, SolveChoice.SCENARIO)
                                : Set.of(SolveChoice.SOLVER),
                        lesson));
        workspace.whileShowing(
                Page.CLASSROOM,
                () -> {
                    Optional<Instance> open =
                            workspace.document().reviewed().get().instance();
                    Instance instance = open.orElseGet(
                            () -> Review.of(Sample.CLASSROOM.translated()).require());
                    Scenario scenario = solving.scenarioIn(instance);
                    Optional<SolveResult> known = solving.result()
                            .filter(result ->
                                    result.proven() && !solving.outOfDate().get() && open.isPresent());
                    note.set(open.isPresent() ? "" : Texts.get("lesson.standIn"));
                    sent.set(Optional.empty());
                    optimum.clear();
                    optimum.start(
                            monitor -> known.orElseGet(() -> EXACT.solve(CostModel.of(instance, scenario), monitor)));
                },
                workspace.document().reviewed(),
                solving.scenario());
    }

    void sendToCycleLesson(PaperCheck row) {
        sent.set(Optional.of(row));
        lesson.set(Lesson.CYCLE);
    }
}
