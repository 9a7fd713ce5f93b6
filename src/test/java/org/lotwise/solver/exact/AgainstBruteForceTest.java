package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.BruteForce;
import org.lotwise.RandomInstances;
import org.lotwise.RandomInstances.Trait;
import org.lotwise.cost.CostModel;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;

class AgainstBruteForceTest {
    private static final int LARGEST_MULTIPLIER = 9;
    private static final int SEEDS = Integer.getInteger("seeds", 150);
    /** The gap, and as much again for plans that lean on the tolerance. */
    private static final double PERCENT = 2.1e-7;

    @ParameterizedTest
    @EnumSource
    void theOptimumIsTheSameAndTheBoundIsNeverAboveIt(Trait trait) {
        long compared = LongStream.range(0, SEEDS)
                .map(seed -> seed + 1000L * trait.name().hashCode())
                .filter(seed -> compare(RandomInstances.of(seed, trait), "seed " + seed, seed % 2 == 0 ? 0.0 : 1e-9))
                .count();

        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    @Test
    void aRunThatIsCutShortAnywhereHasAFeasiblePlanAndAValidBound() {
        int cutShort = 0;
        for (long seed = 0; seed < 60; seed++) {
            Instance instance = RandomInstances.of(
                    seed, 3, EnumSet.of(Trait.CAPACITY, Trait.BUDGET, seed % 2 == 0 ? Trait.INCREMENTAL : Trait.FEES));
            double optimum = BruteForce.optimum(instance, LARGEST_MULTIPLIER);
            for (int patience = 0; patience < 400; patience += 1 + patience / 4) {
                AtomicInteger left = new AtomicInteger(patience);

                SolveResult result =
                        new ExactSolver(null, 60).solve(model(instance), () -> left.getAndDecrement() <= 0);

                assertSound(instance, result, optimum, "seed " + seed + " after " + patience);
                cutShort += result.ending() == SolveResult.Ending.CANCELLED && !result.optimal() ? 1 : 0;
            }
        }
        assertThat(cutShort).isGreaterThan(600);
    }

    @Test
    void theBestCostCurveIsTheOptimumAtEachCycle() {
        int feasible = 0;
        int infeasible = 0;
        for (long seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.of(seed, Trait.SHELF_LIFE);
            for (BestCostCurve.Point point : BestCostCurve.of(model(instance), 0.04, 0.2, 5, SolveMonitor.NONE)) {
                double optimum = BruteForce.optimumAt(instance, 12, point.baseCycle());
                assertThat(point.proven()).as("seed %d", seed).isTrue();
                if (Double.isNaN(point.cost())) {
                    assertThat(optimum).as("seed %d", seed).isInfinite();
                    infeasible++;
                } else if (instance.items().stream().allMatch(item -> item.maxCycleDays() != null)) {
                    assertThat(point.cost()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1.1e-4));
                    feasible++;
                } else {
                    assertThat(point.cost()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1.1e-6));
                }
            }
        }
        assertThat(Math.min(feasible, infeasible)).isGreaterThan(40);
    }

    /** Returns whether the solver's plan was one that the brute force also tries, so that the costs had to agree. */
    private static boolean compare(Instance instance, String name, double gap) {
        double optimum = BruteForce.optimum(instance, LARGEST_MULTIPLIER);
        SolveResult result;
        try {
            result = new ExactSolver(gap, 60).solve(model(instance));
        } catch (NoPlanException e) {
            assertThat(e.reason()).as(name).isEqualTo(NoPlanException.Reason.INFEASIBLE);
            assertThat(optimum).as(name).isInfinite();
            return false;
        } catch (InputException e) {
            assertThat(instance.items())
                    .as(name)
                    .anyMatch(item -> item.holdingCost().nominal() == 0);
            return false;
        }
        assertSound(instance, result, optimum, name);
        assertThat(result.optimal()).as(name).isTrue();
        assertThat(result.gap().orElseThrow()).as(name).isLessThan(1.01e-9);
        boolean tried = result.plan().lines().stream().allMatch(line -> line.multiplier() <= LARGEST_MULTIPLIER);
        if (tried) {
            assertThat(result.plan().totalCost()).as(name).isCloseTo(optimum, withinPercentage(PERCENT));
        }
        return tried;
    }

    private static void assertSound(Instance instance, SolveResult result, double optimum, String name) {
        assertThat(result.plan().violations()).as(name).isEmpty();
        assertThat(result.plan().totalCost())
                .as(name)
                .isCloseTo(BruteForce.cost(instance, result.plan().plan()), withinPercentage(1e-9));
        assertThat(result.lowerBound()).as(name).isLessThanOrEqualTo(optimum);
    }

    private static CostModel model(Instance instance) {
        return CostModel.of(instance, Scenario.AS_ENTERED);
    }
}
