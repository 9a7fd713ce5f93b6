package org.lotwise.solver.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;

class HeuristicsWithTermsTest {
    static List<List<String>> instancesWithTerms() {
        return Examples.rows("optima/expected.csv").stream()
                .filter(row -> row.get(0).startsWith("terms"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("instancesWithTerms")
    void bothFindAFeasiblePlanNearTheOptimum(List<String> row) {
        assertFeasible(InstanceJson.read(Examples.file("optima/" + row.get(0))), Double.parseDouble(row.get(2)));
    }

    @Test
    void bothPlanForTheBakeryAlsoInWholeWeeks() {
        Instance bakery = Sample.BAKERY.instance();
        for (Instance instance : List.of(bakery, bakery.withCycleStepDays(7.0).withBudget(4000.0))) {
            SolveResult exact = SolverOptions.DEFAULT.solver().solve(CostModel.of(instance, Scenario.AS_ENTERED));

            assertFeasible(instance, exact.plan().totalCost());
        }
    }

    private static void assertFeasible(Instance instance, double optimum) {
        for (SolverKind kind : List.of(SolverKind.AHDE, SolverKind.GA)) {
            for (long seed = 1; seed <= 3; seed++) {
                Solver solver = SolverOptions.DEFAULT
                        .withKind(kind)
                        .withEvolution(EvolutionSettings.PAPER.withSeed(seed))
                        .solver();

                PricedPlan plan = solver.solve(CostModel.of(instance, Scenario.AS_ENTERED))
                        .plan();

                assertThat(plan.violations()).isEmpty();
                assertThat(plan.totalCost()).as("%s, seed %d", kind, seed).isBetween(optimum - 1e-3, optimum * 1.15);
            }
        }
    }
}
