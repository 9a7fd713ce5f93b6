package org.lotwise.ui.classroom;

import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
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

    static Node of(Workspace workspace) {
        PaperLessonViewModel viewModel = new PaperLessonViewModel(workspace);
        Card plans = GridCard.ofResult(
                workspace,
                viewModel.table,
                new Grid(viewModel.rows, "printed-plans", Texts.get("lesson.tables")).showingRows(4),
                Texts.get("lesson.tables"),
                JobBar.of(viewModel.checks),
                Controls.iconButton(Feather.REFRESH_CW, Texts.get("plan.solveAgain"), viewModel::check));
        Grid missed = Controls.shownIf(
                Watch.derive(() -> viewModel.missed.get().rowCount() > 0, viewModel.missed),
                Layouts.growing(Grid.of(workspace, viewModel.missed, "missed-breaks", Texts.get("lesson.chosenRow"))
                        .showingRows(5)));
        Card chosen = new Card(
                Texts.get("lesson.chosenRow"),
                Layouts.column(
                        Controls.paragraph(viewModel.checks.failure(), "fault"),
                        Controls.named(Controls.paragraph(viewModel.explanation), "row-explanation"),
                        missed));
        return Layouts.column(plans, chosen);
    }
}
