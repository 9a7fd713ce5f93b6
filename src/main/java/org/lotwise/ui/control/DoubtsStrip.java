package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.draft.Doubt;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Keeps the warnings about the data in view above a result until they are accepted. Without any it takes no room. */
public final class DoubtsStrip {
    private DoubtsStrip() {}

    public static Node of(Workspace workspace) {
        DoubtsViewModel viewModel = new DoubtsViewModel(workspace);
        VBox strip = Controls.named(Controls.styled(new VBox(), "notice", "doubts"), "doubts");
        strip.setMinHeight(Region.USE_PREF_SIZE);
        Watch.now(
                () -> {
                    strip.getChildren()
                            .setAll(viewModel.shown().stream()
                                    .map(doubt -> line(viewModel, doubt))
                                    .toList());
                    if (viewModel.open.get().size() > DoubtsViewModel.MOST_SHOWN) {
                        strip.getChildren().add(all(viewModel, viewModel.open.get()));
                    }
                },
                viewModel.open);
        return Controls.shownIf(viewModel.open.map(doubts -> !doubts.isEmpty()), strip);
    }

    private static Node line(DoubtsViewModel viewModel, Doubt doubt) {
        return Layouts.row(
                new FontIcon(Feather.ALERT_TRIANGLE),
                Layouts.growing(Controls.paragraph(doubt.problem().message())),
                button(Texts.get("doubt.show"), Feather.ARROW_RIGHT, "doubt-show", () -> viewModel.show(doubt)),
                button(
                        Texts.get("doubt.accept"),
                        Feather.CHECK,
                        "doubt-accept",
                        () -> viewModel.accept(List.of(doubt))));
    }

    private static Node all(DoubtsViewModel viewModel, List<Doubt> doubts) {
        return Layouts.row(
                Layouts.growing(Controls.paragraph(Texts.get("doubt.count", doubts.size()), "card-title")),
                button(Texts.get("doubt.listAll"), Feather.LIST, "doubt-list", viewModel::listAll),
                button(
                        Texts.get("doubt.acceptAll", doubts.size()),
                        Feather.CHECK,
                        "doubt-accept-all",
                        () -> viewModel.accept(doubts)));
    }

    private static Node button(String text, Ikon icon, String style, Runnable action) {
        return Controls.styled(Controls.button(text, icon, action), Styles.SMALL, style);
    }
}
