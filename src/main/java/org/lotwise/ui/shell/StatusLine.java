package org.lotwise.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.Progress;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Solving;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.task.Watch;

/** The status bar: the last message, the solver's progress, and the count of problems. */
final class StatusLine {
    private StatusLine() {}

    static Node of(Workspace workspace) {
        Solving solving = workspace.solving();
        Document document = workspace.document();
        StatusBar bar = Controls.named(new StatusBar(), "status");
        bar.setFocusTraversable(false);
        bar.textProperty()
                .bind(Watch.derive(
                        () -> workspace.status().get().isEmpty()
                                        && workspace.page().get() != Page.START
                                ? sizes(document.draft())
                                : workspace.status().get(),
                        workspace.status(),
                        workspace.page(),
                        document.draftProperty()));
        Watch.now(
                () -> {
                    List<Progress> history = solving.history().get();
                    bar.setProgress(
                            !solving.run().running().get()
                                    ? 0
                                    : Math.max(
                                            0.02,
                                            history.isEmpty()
                                                    ? 0
                                                    : history.get(history.size() - 1)
                                                            .fraction()));
                },
                solving.history(),
                solving.run().running());
        Watch.changes(
                () -> bar.setTooltip(
                        workspace.status().get().isEmpty()
                                ? null
                                : Controls.tooltip(workspace.status().get())),
                workspace.status());
        ToggleButton problems =
                Controls.named(Controls.styled(new ToggleButton(), Styles.FLAT, Styles.SMALL), "problem-count");
        problems.selectedProperty().bindBidirectional(workspace.problemsShown());
        Watch.now(
                () -> {
                    ReviewedDraft reviewed = document.reviewed().get();
                    long errors = reviewed.errorCount();
                    long warnings = reviewed.problems().size() - errors;
                    problems.setText(
                            errors > 0
                                    ? Texts.get("app.errorCount", errors)
                                    : warnings > 0 ? Texts.get("app.warningCount", warnings) : Texts.get("app.ready"));
                    problems.setGraphic(new FontIcon(
                            errors > 0 ? Feather.ALERT_CIRCLE : warnings > 0 ? Feather.ALERT_TRIANGLE : Feather.CHECK));
                    problems.pseudoClassStateChanged(Styles.STATE_DANGER, errors > 0);
                },
                document.reviewed());
        bar.getRightItems()
                .add(Controls.shownIf(
                        Watch.derive(() -> workspace.page().get() != Page.START, workspace.page()), problems));
        return bar;
    }

    private static String sizes(Draft draft) {
        return Texts.get(
                "app.sizes",
                draft.rows(Table.ITEMS).size(),
                draft.rows(Table.SUPPLIERS).size(),
                draft.rows(Table.BREAKS).size());
    }
}
