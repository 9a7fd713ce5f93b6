package org.lotwise.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.draft.Problem;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.task.Watch;

/** The list of problems, each of which leads to its cell. */
final class ProblemsView {
    private ProblemsView() {}

    static Node of(Workspace workspace) {
        ListView<Problem> list = Controls.named(new ListView<>(), "problems");
        list.setAccessibleText(Texts.get("app.problems"));
        list.setPlaceholder(new Label(Texts.get("app.ready")));
        list.setCellFactory(view -> new ProblemCell(workspace));
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER && list.getSelectionModel().getSelectedItem() != null) {
                workspace.reveal(list.getSelectionModel().getSelectedItem().cell());
            }
        });
        Card card = new Card(
                "",
                list,
                Controls.iconButton(
                        Feather.X,
                        Texts.get("app.close"),
                        () -> workspace.problemsShown().set(false)));
        Watch.now(
                () -> {
                    ReviewedDraft reviewed = workspace.document().reviewed().get();
                    list.getItems().setAll(reviewed.problems());
                    card.title()
                            .set(
                                    reviewed.errorCount() > 0
                                            ? Texts.get("app.cannotSolve", reviewed.errorCount())
                                            : Texts.get("app.problems"));
                },
                workspace.document().reviewed());
        workspace.problemsShown().addListener((changed, before, shown) -> {
            if (shown) {
                list.getSelectionModel().selectFirst();
                Platform.runLater(list::requestFocus);
            }
        });
        VBox.setVgrow(card, Priority.NEVER);
        return Controls.shownIf(workspace.problemsShown(), Controls.styled(card, "problems"));
    }

    private static final class ProblemCell extends ListCell<Problem> {
        private final Workspace workspace;

        ProblemCell(Workspace workspace) {
            this.workspace = workspace;
            setWrapText(true);
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    workspace.reveal(getItem().cell());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setText(
                    problem == null
                            ? null
                            : workspace.document().reviewed().get().describe(problem));
            setGraphic(
                    problem == null
                            ? null
                            : new FontIcon(problem.blocking() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE));
            pseudoClassStateChanged(Styles.STATE_DANGER, problem != null && problem.blocking());
        }
    }
}
