package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.draft.DataWarning;
import org.lotwise.purchasing.UsualHolding;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** Keeps the warnings about the data in view above a result until they are accepted. Without any it takes no room. */
public final class WarningsStrip {
    private WarningsStrip() {}

    public static Node of(Workspace workspace) {
        WarningsViewModel viewModel = new WarningsViewModel(workspace);
        VBox strip = Controls.named(Controls.styled(new VBox(), "notice", "doubts"), "doubts");
        strip.setMinHeight(Region.USE_PREF_SIZE);
        Watch.now(
                () -> {
                    strip.getChildren()
                            .setAll(viewModel.shown().stream()
                                    .map(warning -> line(viewModel, warning))
                                    .toList());
                    if (viewModel.open.get().size() > WarningsViewModel.MOST_SHOWN) {
                        strip.getChildren().add(all(viewModel, viewModel.open.get()));
                    }
                },
                viewModel.open);
        return Controls.shownIf(viewModel.open.map(dataWarnings -> !dataWarnings.isEmpty()), strip);
    }

    private static Node line(WarningsViewModel viewModel, DataWarning warning) {
        return Layouts.row(
                new FontIcon(Feather.ALERT_TRIANGLE),
                Layouts.growing(Controls.paragraph(warning.problem().message())),
                viewModel.offersRate(warning)
                        ? Controls.styled(
                                button(
                                        Texts.get("doubt.usualRate", Numbers.plain(100 * UsualHolding.RATE)),
                                        Feather.PERCENT,
                                        "take-usual-rate",
                                        viewModel::takeUsualRate),
                                Styles.ACCENT)
                        : new Region(),
                button(Texts.get("doubt.show"), Feather.ARROW_RIGHT, "doubt-show", () -> viewModel.show(warning)),
                button(
                        Texts.get("doubt.accept"),
                        Feather.CHECK,
                        "doubt-accept",
                        () -> viewModel.accept(List.of(warning))));
    }

    private static Node all(WarningsViewModel viewModel, List<DataWarning> dataWarnings) {
        return Layouts.row(
                Layouts.growing(Controls.paragraph(Texts.get("doubt.count", dataWarnings.size()), "card-title")),
                button(Texts.get("doubt.listAll"), Feather.LIST, "doubt-list", viewModel::listAll),
                button(
                        Texts.get("doubt.acceptAll", dataWarnings.size()),
                        Feather.CHECK,
                        "doubt-accept-all",
                        () -> viewModel.accept(dataWarnings)));
    }

    private static Node button(String text, Ikon icon, String style, Runnable action) {
        return Controls.styled(Controls.button(text, icon, action), Styles.SMALL, style);
    }
}
