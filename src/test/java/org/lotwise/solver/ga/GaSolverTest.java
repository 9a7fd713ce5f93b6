package org.lotwise.solver.ga;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.evolution.EvolutionSettings;

class GaSolverTest {
    private static final double OPTIMUM = 109_250.63;
    private static final CostModel PAPER = CostModel.of(Sample.PAPER.instance(), Scenario.DETERMINISTIC);

    private static SolveResult run(int generations, long seed) {
        return new GaSolver(EvolutionSettings.PAPER.withGenerations(generations).withSeed(seed), 600).solve(PAPER);
    }

    @Test
    void itNeverLosesItsBestPlanAndEndsNearTheOptimum() {
        SolveResult result = run(300, 1);

        assertThat(result.history())
                .hasSize(301)
                .extracting(progress -> -progress.bestCost())
                .isSorted();
        assertThat(result.plan().totalCost()).isBetween(OPTIMUM, OPTIMUM * 1.02);
        assertThat(result.history().get(0).bestCost()).isGreaterThan(OPTIMUM * 1.02);
    }

    @Test
    void itClaimsNoProof() {
        SolveResult result = run(5, 1);

        assertThat(result.lowerBound()).isNull();
        assertThat(result.optimal()).isFalse();
        assertThat(result.proof()).isEqualTo("Not proven optimal");
    }

    @Test
    void aSeedRepeatsItsRun() {
        assertThat(run(20, 7).plan())
                .isEqualTo(run(20, 7).plan())
                .isNotEqualTo(run(20, 8).plan());
    }
}
