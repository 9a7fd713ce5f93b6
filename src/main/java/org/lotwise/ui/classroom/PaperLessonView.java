package org.lotwise.ui.classroom;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Lesson 5: the paper, checked. */
final class PaperLessonView {
    private PaperLessonView() {}

    static Node of(Workspace workspace, Consumer<PaperCheck> toCycleLesson) {
        PaperLessonViewModel viewModel = new PaperLessonViewModel(workspace);
        Card plans = GridCard.ofResult(
                workspace,
                viewModel.table,
                new Grid(viewModel.rows, "printed-plans", Texts.get("lesson.tables")).showingRows(3),
                Texts.get("lesson.tables"),
                JobBar.of(viewModel.checks),
                Controls.named(
                        Controls.styled(
                                Controls.button(
                                        Texts.get("lesson.send"),
                                        Feather.CORNER_UP_LEFT,
                                        () -> viewModel.chosen.get().ifPresent(toCycleLesson)),
                                Styles.SMALL),
                        "send-row"),
                Controls.iconButton(Feather.REFRESH_CW, Texts.get("plan.solveAgain"), viewModel::check));
        Grid missed = Controls.shownIf(
                Watch.derive(() -> viewModel.missed.get().rowCount() > 0, viewModel.missed),
                Grid.of(workspace, viewModel.missed, "missed-breaks", Texts.get("lesson.chosenRow"))
                        .showingRows(3));
        Region chosen = Controls.styled(
                new VBox(
                        Controls.paragraph(viewModel.checks.failure(), "fault"),
                        Controls.named(Controls.paragraph(viewModel.printed, "reasons"), "row-printed"),
                        Layouts.split(
                                List.of(40, 60),
                                Controls.named(Controls.paragraph(viewModel.explanation), "row-explanation"),
                                missed)),
                "panel");
        return Layouts.column(plans, chosen);
    }
}
