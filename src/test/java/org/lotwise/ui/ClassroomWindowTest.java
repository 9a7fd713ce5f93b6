package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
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

        clickOn("#policy-alone");
        assertThat(dots("#stock-chart .spot").stream()
                        .map(dot -> dot.getLayoutBounds().getCenterX())
                        .distinct()
                        .toList())
                .hasSizeGreaterThan(jointOrders);

        clickOn("#major-cost").type(KeyCode.RIGHT, 2);
        await(() -> !lookup("#policy-costs")
                .queryAs(Grid.class)
                .viewModel()
                .text(2, 2)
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
        assertThat(column("#candidates", 0)).startsWith("T₀").contains("Item 6 at 500");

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

        clickOn(cell("#printed-plans", 0, 0));
        awaitText("#row-explanation", "it is optimal");
    }
}
