package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.Sample;
import org.lotwise.teaching.Homework;
import org.lotwise.text.Numbers;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.grid.Grid;

class ClassroomWindowTest extends WindowTestBase {
    @BeforeEach
    void goToTheClassroom() {
        open(Sample.PAPER);
        clickOn("#page-classroom");
    }

    @Test
    void whyOrderJointly() {
        awaitText("#policy-costs", "109,250.63");
        int jointOrders = dots("#stock-chart .spot").stream()
                .map(dot -> dot.getLayoutBounds().getCenterX())
                .distinct()
                .toList()
                .size();

        assertThat(cell("#policy-costs", 3, 0).getPseudoClassStates())
                .map(Object::toString)
                .contains("cursor", "flag-marked");
        clickOn("#policy-alone");
        assertThat(cell("#policy-costs", 0, 0).getPseudoClassStates())
                .map(Object::toString)
                .contains("cursor", "flag-marked");
        assertThat(dots("#stock-chart .spot").stream()
                        .map(dot -> dot.getLayoutBounds().getCenterX())
                        .distinct()
                        .toList())
                .hasSizeGreaterThan(jointOrders);

        clickOn("#major-cost").type(KeyCode.RIGHT, 2);
        await(() -> !lookup("#policy-costs")
                .queryAs(Grid.class)
                .viewModel()
                .text(3, 2)
                .equals("109,250.63"));
    }

    @Test
    void defuzzification() {
        clickOn("#lesson-fuzzy");
        awaitText("#fuzzy-formulas", "0.6333");
        assertThat(String.join("", words("#fuzzy-formulas")))
                .contains("0.45 + 2·0.475 + 2·0.75 + 0.9", "[0.4625; 0.825]");

        clickOn("#alpha").type(KeyCode.END);
        assertThat(String.join("", words("#fuzzy-formulas"))).contains("[0.475; 0.75]");

        drag(dots("#lesson-trapezoid .spot").get(3)).moveBy(50, 0).drop();
        assertThat(String.join("", words("#fuzzy-formulas")))
                .doesNotContain("0.6333")
                .contains("0.6125");
    }

    @Test
    void findingTheBestCycle() {
        clickOn("#lesson-cycle");
        awaitText("#cycle-verdict", "matches the optimum");
        clickOn("#cycle-part-candidates");
        assertThat(column("#candidates", 0)).startsWith("T₀").contains("Item 6 at 500");
        clickOn("#cycle-part-plan").clickOn("#curve-bowl");
        awaitText("#lesson-cycle-chart", "P₁: ordering and holding");

        clickOn(dots("#lesson-cycle-chart .shade").get(0));
        assertThat(String.join("", words("#cycle-verdict"))).contains("It does not fit", "the capacity is 5,000");

        clickOn(cell("#choices", 0, 2));
        keys("3\n");
        assertThat(String.join("", words("#cycle-verdict"))).contains("It fits, and is", "above the optimum");
    }

    @Test
    void insideAhde() {
        clickOn("#lesson-ahde");
        awaitText("#schedule-chart", "F = 0.800");
        awaitText("#equation", "GenM");
        clickOn("#ahde-decoding");
        awaitText("#decoding", column("#decoded", 3).get(0) + "·99");
        clickOn("#ahde-trial");
        List<String> firstTrial = column("#genes", 6);

        clickOn("#next-generation");
        awaitText("#mutation", "0.788");
        assertThat(column("#genes", 6)).hasSize(20).isNotEqualTo(firstTrial);

        clickOn("#ahde-race");
        awaitText("#race-chart", "Optimum");
        assertThat(column("#race-table", 0)).containsExactly("AHDE", "Genetic algorithm");
    }

    @Test
    void thePaperChecked() {
        clickOn("#lesson-paper");
        awaitText("#row-explanation", "this plan costs 114,138.39, not 108,268");
        assertThat(column("#printed-plans", 3)).hasSize(16);
        assertThat(column("#missed-breaks", 0)).contains("Item 9");

        clickOn("#send-row");
        awaitText("#cycle-verdict", "114,138.39");
        clickOn("#lesson-paper");
        clickOn(cell("#printed-plans", 0, 0));
        awaitText("#row-explanation", "it is optimal");
    }

    @ParameterizedTest
    @CsvSource({"1280, 775", "1024, 675"})
    void everyLessonFitsAProjector(int width, int height) {
        resize(width, height);
        interact(() -> workspace().settings().presenting().set(true));
        for (String step : List.of(
                "policy-silver #policy-costs",
                "lesson-fuzzy #fuzzy-formulas",
                "fuzzy-total #total-parts",
                "lesson-cycle #choices",
                "cycle-part-formulas #cycle-formulas",
                "cycle-part-candidates #candidates",
                "lesson-ahde #equation",
                "ahde-decoding #decoded",
                "ahde-trial #genes",
                "ahde-race #race-table",
                "lesson-paper #missed-breaks",
                "lesson-homework #homework-data")) {
            String[] ids = step.split(" ", -1);
            awaitNode("#" + ids[0]);
            interact(() -> lookup("#" + ids[0]).queryAs(ButtonBase.class).fire());
            await(() -> stage.getScene().lookup(ids[1]) != null
                    && stage.getScene().lookup(ids[1]).isVisible());

            ScrollPane page =
                    Controls.ancestor(lookup(ids[1]).query(), ScrollPane.class).orElseThrow();
            assertThat(page.getContent().getLayoutBounds().getHeight())
                    .as(step)
                    .isLessThanOrEqualTo(page.getViewportBounds().getHeight() + 1);
        }
    }

    @Test
    void savesHomeworkAndItsKeyApart() throws IOException {
        Path sheet = folder.resolve("sheet.html");
        Path key = folder.resolve("key.html");
        clickOn("#lesson-homework");
        prompts.target = sheet;
        clickOn("#save-sheet");
        await(() -> Files.exists(sheet));
        prompts.target = key;
        clickOn("#save-key");
        await(() -> Files.exists(key));

        String cost = Numbers.money(Homework.variants(1, 4).get(3).plan().totalCost());
        assertThat(Files.readString(key)).contains(cost);
        assertThat(Files.readString(sheet)).contains("variant 4").doesNotContain(cost);
    }
}
