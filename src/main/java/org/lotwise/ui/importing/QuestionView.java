package org.lotwise.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleStringProperty;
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

/** A question with a button for each answer, and the way back from answers that were given. */
final class QuestionView {
    private QuestionView() {}

    static Node of(ImportViewModel viewModel, ImportQuestion question) {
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
                                    Controls.styled(
                                            Controls.button(Texts.get("import.answer"), Feather.CHECK, send),
                                            Styles.SMALL),
                                    "import-answer"));
        }
        for (int i = 0; i < question.answers().size(); i++) {
            ImportQuestion.Answer answer = question.answers().get(i);
            Button button =
                    Controls.named(Controls.styled(new Button(answer.label()), Styles.SMALL), "import-answer-" + i);
            button.setMnemonicParsing(false);
            button.setOnAction(event -> viewModel.answer(answer));
            answers.getChildren().add(button);
        }
        VBox card = Layouts.column(
                Controls.paragraph(question.text()),
                Controls.paragraph(new SimpleStringProperty(question.place()), "help"),
                answers);
        if (!question.numberTopic().isEmpty()) {
            card.getChildren().add(Controls.paragraph(viewModel.numberFault));
        }
        card.setMinHeight(Region.USE_PREF_SIZE);
        card.disableProperty().bind(viewModel.reading.running());
        return Controls.named(Controls.styled(card, "notice", "import-question"), "import-question");
    }

    static Node answered(ImportViewModel viewModel) {
        Button again = Controls.named(
                Controls.styled(
                        Controls.button(Texts.get("import.askAgain"), Feather.ROTATE_CCW, viewModel::askAgain),
                        Styles.SMALL),
                "import-ask-again");
        again.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.shownIf(
                viewModel.answered.map(text -> !text.isEmpty()),
                Controls.named(Layouts.row(Controls.paragraph(viewModel.answered, "help"), again), "import-answered"));
    }
}
