package org.lotwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;

class ComparisonTest {
    private static final Instance TIGHT = Sample.PAPER.instance().withCapacity(2000.0);

    @Test
    void regretIsZeroForAScenariosOwnPlanAndNeverNegative() {
        Comparison comparison = Comparison.of(
                Sample.CLASSROOM.instance().withCapacity(1000.0),
                Comparison.USUAL,
                SolverOptions.DEFAULT.solver(),
                SolveMonitor.NONE);
        SolveResult deterministic = comparison.results().get(0);
        SolveResult fuzzy = comparison.results().get(2);
        CostBreakdown costs = deterministic.plan().costs();

        assertThat(comparison.costIf(deterministic, fuzzy))
                .isCloseTo(costs.total() + (7.6 / 6 - 1) * (costs.minor() + costs.holding()), within(1e-7));
        assertThat(comparison.regret(fuzzy, fuzzy)).isZero();
        assertThat(comparison.regret(deterministic, fuzzy)).isPositive();
        assertThat(comparison.regret(fuzzy, deterministic)).isPositive();
        assertThat(String.join(" ", comparison.findings()))
                .contains("changes the supplier or the multiplier of 1 item", "is the safest");
    }

    @Test
    void aHeuristicsFindingsComeWithACaution() {
        assertThat(Comparison.of(
                                TIGHT,
                                Comparison.USUAL,
                                SolverOptions.DEFAULT.withKind(SolverKind.GA).solver(),
                                SolveMonitor.NONE)
                        .findings())
                .last()
                .asString()
                .contains("may come from the search");
    }

    @Test
    void cancellingEndsASweep() {
        assertThatThrownBy(() -> CapacitySweep.of(
                        TIGHT, List.of(1.0, 2.0), Comparison.USUAL, SolverOptions.DEFAULT.solver(), () -> true))
                .isInstanceOf(NoPlanException.class);
    }
}
