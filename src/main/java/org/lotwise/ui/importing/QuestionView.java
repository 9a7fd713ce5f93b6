package org.lotwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.io.sheet.ImportQuestion;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.task.Watch;

/** The import's next question with a button for each answer, and the way back from answers that were given. */
final class QuestionView {
    private QuestionView() {}

    static Node of(ImportViewModel viewModel) {
        VBox card = Controls.named(Controls.styled(Layouts.column(), "notice", "import-question"), "import-question");
        card.setMinHeight(Region.USE_PREF_SIZE);
        card.disableProperty().bind(viewModel.reading.running());
        Watch.now(
                () -> card.getChildren()
                        .setAll(viewModel
                                .question
                                .get()
                                .map(question -> parts(viewModel, question))
                                .orElse(List.of())),
                viewModel.question);
        return Controls.shownIf(viewModel.question.map(Optional::isPresent), card);
    }

    static Node answered(ImportViewModel viewModel) {
        Button again = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("import.askAgain"), Feather.ROTATE_CCW, viewModel::askAgain),
                        Styles.SMALL),
                "import-ask-again");
        return Controls.shownIf(
                viewModel.answered.map(text -> !text.isEmpty()),
                Controls.named(Layouts.row(Controls.paragraph(viewModel.answered), again), "import-answered"));
    }

    private static List<Node> parts(ImportViewModel viewModel, ImportQuestion question) {
        FlowPane answers = Layouts.flow();
        if (!question.numberTopic().isEmpty()) {
            TextField number = Controls.named(new TextField(), "import-number");
            number.setPrefColumnCount(5);
            Runnable send = () -> viewModel.answer(question, number.getText());
            // Enter would otherwise go on to the dialog's own button.
            number.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                if (key.getCode() == KeyCode.ENTER) {
                    key.consume();
                    send.run();
                }
            });
            answers.getChildren()
                    .addAll(
                            Controls.labelled(Texts.get("ask.number"), number),
                            Controls.named(
                                    Controls.button(Texts.get("import.answer"), Feather.CHECK, send), "import-answer"));
        }
        for (int i = 0; i < question.answers().size(); i++) {
            ImportQuestion.Answer answer = question.answers().get(i);
            Button button = Controls.named(new Button(answer.label()), "import-answer-" + i);
            button.setMnemonicParsing(false);
            button.setOnAction(event -> viewModel.answer(answer));
            answers.getChildren().add(button);
        }
        return List.of(
                Controls.paragraph(question.text(), "card-title"),
                Controls.paragraph(question.place(), "help"),
                answers,
                Controls.paragraph(viewModel.numberFault));
    }
}
