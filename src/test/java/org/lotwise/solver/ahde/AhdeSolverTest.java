package org.lotwise.solver.ahde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Scenario;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.evolution.EvolutionSettings;

class AhdeSolverTest {
    private static final double OPTIMUM = 109_250.63;
    private static final CostModel PAPER = CostModel.of(Sample.PAPER.instance(), Scenario.DETERMINISTIC);

    private static Solver ahde(int generations, long seed) {
        return new AhdeSolver(
                EvolutionSettings.PAPER.withGenerations(generations).withSeed(seed), AhdeSettings.PAPER, 600);
    }

    @Test
    void fiveHundredGenerationsComeWithinHalfAPercentAndNeverBelowTheOptimum() {
        double[] costs = LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> ahde(500, seed).solve(PAPER).plan().totalCost())
                .sorted()
                .toArray();

        assertThat(costs[0]).isGreaterThanOrEqualTo(OPTIMUM);
        assertThat(costs[2]).isLessThan(OPTIMUM * 1.005);
    }

    @Test
    void aSeedRepeatsItsRun() {
        assertThat(ahde(20, 7).solve(PAPER).plan())
                .isEqualTo(ahde(20, 7).solve(PAPER).plan())
                .isNotEqualTo(ahde(20, 8).solve(PAPER).plan());
    }

    @Test
    void aCancelledRunReturnsItsBestPlanSoFar() {
        List<Progress> seen = new ArrayList<>();
        SolveResult result = ahde(1000, 1).solve(PAPER, new SolveMonitor() {
            @Override
            public boolean cancelled() {
                return seen.size() > 3;
            }

            @Override
            public void report(Progress progress) {
                seen.add(progress);
            }
        });

        assertThat(result.ending()).isEqualTo(SolveResult.Ending.CANCELLED);
        assertThat(seen).extracting(Progress::step).containsExactly(0L, 1L, 2L, 3L);
        assertThat(result.plan().totalCost()).isCloseTo(seen.get(3).bestCost(), within(1e-6));
    }

    @Test
    void theScaleFactorFallsFromItsHighestToItsLowest() {
        assertThat(AhdeSettings.PAPER.scaleFactor(1, 50)).isCloseTo(0.8, within(1e-12));
        assertThat(AhdeSettings.PAPER.scaleFactor(50, 50)).isCloseTo(0.2, within(1e-12));
        assertThat(new AhdeSettings(0.7, 0.2, 0.8, true).scaleFactor(1, 50)).isCloseTo(0.42, within(1e-3));
    }
}
