package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.text.Texts;
import org.lotwise.ui.WindowTestBase;
import org.lotwise.ui.state.Prompts;
import org.testfx.util.WaitForAsyncUtils;

class DialogPromptsTest extends WindowTestBase {
    @ParameterizedTest
    @CsvSource({"app.menu.save, KEEP", "app.dontSave, DISCARD", "app.cancel, CANCEL"})
    void eachButtonGivesItsAnswer(String button, Prompts.Answer answer) throws Exception {
        assertThat(answered(() -> new DialogPrompts(stage).askToSave("case.json"), button))
                .isEqualTo(answer);
    }

    @Test
    void outOfDateFiguresAreSavedOnlyOnAYes() throws Exception {
        assertThat(answered(new DialogPrompts(stage)::confirmOutOfDate, "app.cancel"))
                .isFalse();
        assertThat(answered(new DialogPrompts(stage)::confirmOutOfDate, "week.saveAnyway"))
                .isTrue();
    }

    private <T> T answered(Callable<T> question, String buttonKey) throws Exception {
        Future<T> answer = WaitForAsyncUtils.asyncFx(question);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        interact(() -> from(lookup(".dialog-pane").queryParent())
                .lookup(Texts.get(buttonKey))
                .queryButton()
                .fire());
        return answer.get();
    }
}
