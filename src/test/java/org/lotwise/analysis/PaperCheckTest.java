package org.lotwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.io.Sample;
import org.lotwise.solver.SolveMonitor;

class PaperCheckTest {
    private static final List<PaperCheck> CHECKS = PaperCheck.all(Sample.PAPER.instance(), SolveMonitor.NONE);

    @Test
    void theRowsAreThoseOfTheIndependentRecomputation() {
        assertThat(CHECKS.stream()
                        .map(check -> "%s %s %.0f %.0f %.1f"
                                .formatted(
                                        check.solver(),
                                        check.model().scenario().name(),
                                        check.model().capacity(),
                                        check.printedCost(),
                                        check.atBestCycle().totalCost())))
                .containsExactlyInAnyOrderElementsOf(Examples.rows("paper-plans.csv").stream()
                        .map(row -> "%s %s %s %s %.1f"
                                .formatted(
                                        row.get(0), row.get(1), row.get(2), row.get(5), Double.parseDouble(row.get(9))))
                        .toList());
    }

    @Test
    void unearnedDiscountsExplainEveryWrongCostButOne() {
        List<PaperCheck> wrong =
                CHECKS.stream().filter(check -> !check.reprices()).toList();

        assertThat(wrong).hasSize(9);
        assertThat(wrong.stream().filter(check -> Math.abs(check.costAtDeepestDiscounts() - check.printedCost()) > 1))
                .extracting(PaperCheck::printedCost)
                .containsExactly(109_760.0);
    }
}
