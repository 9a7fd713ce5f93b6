package org.lotwise.ui.demand;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.demand.findings.Finding;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** One line that names the few items whose forecast needs a look. Without any it takes no room. */
public final class FindingsView {
    private FindingsView() {}

    /** A click on an item calls back with its name. */
    public static Node of(Workspace workspace, Consumer<String> select) {
        FindingsViewModel viewModel = new FindingsViewModel(workspace);
        Button next = Controls.named(
                Controls.styled(
                        Controls.button("", Feather.CHEVRON_RIGHT, viewModel::showNext), Styles.SMALL, Styles.FLAT),
                "findings-next");
        Controls.shownIf(viewModel.all.map(all -> all.size() > FindingsViewModel.AT_A_TIME), next);
        HBox links = Controls.named(Controls.styled(new HBox(), "findings"), "findings");
        Watch.now(
                () -> {
                    links.getChildren()
                            .setAll(viewModel.shown.getValue().stream()
                                    .map(finding -> link(finding, select))
                                    .toList());
                    next.setText(Texts.get(
                            "demand.view.next",
                            viewModel.position(),
                            viewModel.position() + links.getChildren().size() - 1,
                            viewModel.all.getValue().size()));
                },
                viewModel.shown,
                viewModel.all);
        return Controls.shownIf(
                viewModel.all.map(all -> !all.isEmpty()),
                Layouts.row(
                        Controls.label(Texts.get("demand.view.findings"), "card-title"), Layouts.growing(links), next));
    }

    private static Node link(Finding finding, Consumer<String> select) {
        String reason = Texts.get("demand.reason." + finding.kind().name().toLowerCase(Locale.ROOT));
        Hyperlink link = new Hyperlink(
                finding.item().isEmpty()
                        ? reason
                        : Texts.get("demand.view.finding", Texts.excerpt(finding.item()), reason));
        link.setMnemonicParsing(false);
        link.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        link.setTooltip(Controls.tooltip(finding.text()));
        link.setAccessibleHelp(finding.text());
        link.setOnAction(event -> select.accept(finding.item()));
        return link;
    }
}
