package org.lotwise.ui.classroom;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;

/** Homework to print. The answers are never on the screen, which a class may be watching. */
final class HomeworkView {
    private HomeworkView() {}

    static Node of(Workspace workspace) {
        HomeworkViewModel viewModel = new HomeworkViewModel(workspace);
        Node controls = Layouts.flow(
                Controls.textField(Texts.get("homework.variants"), "homework-variants", 3, viewModel.variants),
                Controls.textField(Texts.get("experiment.seed"), "homework-seed", 4, viewModel.seed),
                Controls.named(
                        Controls.styled(
                                Controls.button(Texts.get("homework.saveSheet"), Feather.PRINTER, viewModel::saveSheet),
                                Styles.ACCENT),
                        "save-sheet"),
                Controls.named(
                        Controls.button(Texts.get("homework.saveKey"), Feather.KEY, viewModel::saveKey), "save-key"));
        return Layouts.column(
                controls,
                Controls.paragraph(viewModel.fault, "fault"),
                new Card(
                        Texts.get("homework.preview"),
                        Layouts.column(
                                Controls.paragraph(viewModel.setting, "help"),
                                Grid.of(workspace, viewModel.data, "homework-data", Texts.get("homework.preview"))
                                        .showingRows(3),
                                Controls.paragraph(viewModel.questions, "help"))));
    }
}
