package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;
import org.lotwise.ui.classroom.ClassroomViewModel.Lesson;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.experiment.ExperimentView;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** The Classroom page. */
public final class ClassroomView {
    private ClassroomView() {}

    public static Node of(Workspace workspace) {
        ClassroomViewModel viewModel = new ClassroomViewModel(workspace);
        Node lessons = Controls.segments(
                "lesson", List.of(Lesson.values()), viewModel.lesson, lesson -> Texts.get("lesson.name." + id(lesson)));
        Node shown = Layouts.switching(
                viewModel.lesson,
                lesson -> Layouts.page(
                        Controls.paragraph(Texts.get("lesson.lead." + id(lesson))),
                        Layouts.growing(lesson(workspace, viewModel, lesson))));
        VBox top = Controls.styled(
                Layouts.column(
                        Layouts.flow(lessons, JobBar.of(viewModel.optimum)),
                        Controls.paragraph(viewModel.note, "help")),
                "lesson-bar");
        return new VBox(top, shown);
    }

    private static Node lesson(Workspace workspace, ClassroomViewModel viewModel, Lesson lesson) {
        Job<SolveResult> optimum = viewModel.optimum;
        if (lesson == Lesson.PAPER) {
            return PaperLessonView.of(workspace, viewModel::sendToCycleLesson);
        }
        if (lesson == Lesson.HOMEWORK) {
            return HomeworkView.of(workspace);
        }
        if (lesson == Lesson.EXPERIMENTS) {
            return ExperimentView.of(workspace);
        }
        if (lesson == Lesson.FUZZY) {
            return FuzzyLessonView.of(workspace, optimum);
        }
        return JobBar.until(optimum, Feather.BOOK_OPEN, Texts.get("app.working"), () -> switch (lesson) {
            case JOINT -> JointLessonView.of(workspace, optimum);
            case CYCLE -> CycleLessonView.of(workspace, viewModel);
            default -> AhdeLessonView.of(workspace, optimum);
        });
    }

    private static String id(Lesson lesson) {
        return lesson.name().toLowerCase(Locale.ROOT);
    }
}
