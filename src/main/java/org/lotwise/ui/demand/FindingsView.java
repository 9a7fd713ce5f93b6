package org.lotwise.ui.demand;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.demand.findings.Finding;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** A card with the few items whose forecast needs a look. Without any it takes no room. */
public final class FindingsView {
    private FindingsView() {}

    /** A click on an item's name calls back with it. */
    public static Node of(Workspace workspace, Consumer<String> select) {
        FindingsViewModel viewModel = new FindingsViewModel(workspace);
        VBox rows = Controls.named(new VBox(), "findings");
        Button next = Controls.named(
                Controls.styled(
                        Controls.button("", Feather.CHEVRON_RIGHT, viewModel::showNext), Styles.SMALL, Styles.FLAT),
                "findings-next");
        Controls.shownIf(viewModel.all.map(all -> all.size() > FindingsViewModel.AT_A_TIME), next);
        Watch.now(
                () -> {
                    rows.getChildren()
                            .setAll(viewModel.shown.getValue().stream()
                                    .map(finding -> row(finding, select))
                                    .toList());
                    next.setText(Texts.get(
                            "demand.view.next",
                            viewModel.position(),
                            viewModel.position() + rows.getChildren().size() - 1,
                            viewModel.all.getValue().size()));
                },
                viewModel.shown,
                viewModel.all);
        Card card = new Card(Texts.get("demand.view.findings"), rows, next);
        VBox.setVgrow(card, Priority.NEVER);
        card.setMinHeight(Region.USE_PREF_SIZE);
        return Controls.shownIf(viewModel.all.map(all -> !all.isEmpty()), card);
    }

    private static Node row(Finding finding, Consumer<String> select) {
        Node text = Layouts.growing(Controls.paragraph(finding.text()));
        if (finding.item().isEmpty()) {
            return text;
        }
        Hyperlink name = new Hyperlink(Texts.excerpt(finding.item()));
        name.setMnemonicParsing(false);
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.setOnAction(event -> select.accept(finding.item()));
        return Layouts.row(name, text);
    }
}
