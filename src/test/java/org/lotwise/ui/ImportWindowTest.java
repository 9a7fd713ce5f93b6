package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.control.WarningsStrip;
import org.lotwise.ui.state.Prompts;

/** Importing and pasting what raises a question, with mouse and keys. */
class ImportWindowTest extends WindowTestBase {
    @Test
    void answersOnceAndTheNextListGoesStraightIn() throws IOException {
        String list = "Item,Annual demand,Holding cost,Supplier,Price,Per\nCider,1200,0.5,North,%s,case\n";
        prompts.files = List.of(Files.writeString(folder.resolve("january.csv"), list.formatted(24)));
        clickOn("#start-import");
        await(() -> lookup("#import-number").tryQuery().isPresent());
        assertThat(String.join(" ", words("#import-question"))).contains("24.00 for a case of 12 is 2.00 each");
        assertThat(lookup("#import-take").queryButton().isDisabled()).isTrue();
        interact(() -> lookup("#import-number").queryTextInputControl().setText("12"));
        clickOn("#import-answer");
        take();
        await(() -> workspace().document().draft().names(Field.PRICE).contains("2"));

        prompts.files = List.of(Files.writeString(folder.resolve("february.csv"), list.formatted(30)));
        prompts.answer = Prompts.Answer.DISCARD;
        shortcut(KeyCode.I);
        take();
        await(() -> workspace().document().draft().names(Field.PRICE).contains("2.5"));
        assertThat(workspace().document().draft().names(Field.PACK_SIZE)).containsExactly("12");
    }

    @Test
    void importsByKeysAlone() throws IOException {
        prompts.files = List.of(Files.writeString(
                folder.resolve("list.csv"), "Item,Turnover,Stock,Supplier,Price,Per\nCider,1200,5,North,24,case\n"));
        shortcut(KeyCode.I);
        await(() -> focused("#import-number"));
        interact(() -> lookup("#import-number").queryTextInputControl().setText("12"));
        type(KeyCode.ENTER);
        await(() -> focused("#import-take"));

        interact(() -> lookup("#field-demand").query().requestFocus());
        type(KeyCode.SPACE);
        await(() -> lookup("#field-demand").queryAs(MenuButton.class).isShowing());
        type(KeyCode.DOWN, 2).type(KeyCode.ENTER);
        await(() -> words("#import-form").contains("1200 → 1,200 a year"));
        take();

        await(() -> workspace().document().draft().names(Field.DEMAND).contains("1200"));
        assertThat(workspace().document().draft().names(Field.PRICE)).containsExactly("2");
    }

    @Test
    void pastesAPriceListOnSuppliersAndIsAskedAboutItsPacks() {
        open(Sample.CLASSROOM);
        clickOn("#page-suppliers").clickOn(cell("#offers", 0, 0));
        paste("Item\tPrice\nToner\t11.9\n");
        assertThat(column("#offers", 1)).startsWith("10", "25");
        assertThat(column("#offers", 2).get(1)).startsWith("11.9");

        paste("Item\tPack size\tPrice\nPaper\t5\t20.5\n");
        await(() -> lookup("#import-answer-0").tryQuery().isPresent());
        assertThat(words("#import-answer-0")).containsExactly("20.50 for a pack of 5 is 4.10 each");
        clickOn("#import-answer-0");
        take();
        awaitText("#status", "by its headers");
        assertThat(column("#offers", 2).get(0)).startsWith("4.1");
    }

    @Test
    void theDataIsNotCalledCompleteUntilItsWarningIsAccepted() {
        open(Sample.CLASSROOM);
        clickOn("#page-discounts").clickOn(cell("#breaks", 1, 3));
        keys("0\n");
        awaitText("#problem-count", "1 warning");
        interact(() -> stage.getScene()
                .setRoot(new BorderPane(stage.getScene().getRoot(), WarningsStrip.of(workspace()), null, null, null)));
        awaitText("#doubts", "costs 0");

        clickOn(".doubt-accept");
        awaitText("#problem-count", "complete");
        assertThat(words("#doubts")).isEmpty();
    }

    private boolean focused(String query) {
        return lookup(query)
                .tryQuery()
                .filter(node -> node.equals(node.getScene().getFocusOwner()))
                .isPresent();
    }

    private void paste(String cells) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cells)));
        shortcut(KeyCode.V);
    }

    private void take() {
        await(() -> lookup("#import-take")
                .tryQuery()
                .filter(button -> !((Node) button).isDisabled())
                .isPresent());
        clickOn("#import-take");
    }
}
