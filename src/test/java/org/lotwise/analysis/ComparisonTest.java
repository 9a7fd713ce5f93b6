package org.lotwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.analysis.table.ComparisonTables;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.exact.ExactSolver;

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
                .contains("changes the supplier or the multiplier of 1 item", "loses least")
                .doesNotContain("safe");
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

    @Test
    void aHeuristicsNoiseIsNeitherASavingNorANegativeRegret() {
        CapacitySweep sweep = CapacitySweep.of(
                TIGHT,
                List.of(2000.0, 5000.0, 7500.0),
                Comparison.USUAL,
                SolverOptions.DEFAULT.withKind(SolverKind.AHDE).solver(),
                SolveMonitor.NONE);

        assertThat(sweep.savings()).singleElement().asString().contains("not proven optimal");
        for (CapacitySweep.Outcome outcome : sweep.rows()) {
            Comparison comparison = Objects.requireNonNull(outcome.comparison());
            comparison
                    .results()
                    .forEach(planned -> comparison
                            .results()
                            .forEach(actual -> assertThat(comparison.regret(planned, actual))
                                    .isNotNegative()));
        }
    }

    @Test
    void aSavingBetweenRoughSolutionsIsARange() {
        assertThat(CapacitySweep.of(
                                TIGHT,
                                List.of(5000.0, 7500.0),
                                List.of(Scenario.DETERMINISTIC),
                                new ExactSolver(0.02, 60),
                                SolveMonitor.NONE)
                        .savings())
                .anyMatch(sentence -> sentence.contains("saves between 0.00 and"));
    }

    @Test
    void aHeuristicsMissIsGivenAsItsGapAndOnlyTheScenariosEffectIsMarked() {
        Comparison comparison = Comparison.of(
                        InstanceJson.read(Examples.file("three-items.json")),
                        Comparison.USUAL,
                        SolverOptions.DEFAULT.withKind(SolverKind.AHDE).solver(),
                        SolveMonitor.NONE)
                .withOptima(SolveMonitor.NONE);
        ComparisonTables tables = new ComparisonTables(comparison);

        assertThat(tables.summary().rows().limit(4).map(row -> row.get(3).text()))
                .containsExactly("15,009.25", "0.833", "14,885.19", "1.724");
        assertThat(tables.summary()
                        .rows()
                        .filter(row -> row.stream().anyMatch(Value::marked))
                        .map(row -> row.get(0).text()))
                .containsExactly("Proven optimum", "Optimum over Deterministic (%)");
        assertThat(tables.choices().rows().flatMap(List::stream)).noneMatch(Value::marked);
        assertThat(String.join(" ", comparison.findings()))
                .contains("missed the optimum in 1 of the 3", "(1.72%)", "of 1 item: Nuts.");
    }

    @Test
    void theReportGivesTheOptimumBesideAHeuristicsPlanAndComparesTheOwnRanges() {
        Solver ahde = SolverOptions.DEFAULT.withKind(SolverKind.AHDE).solver();
        SolveResult result =
                ahde.solve(CostModel.of(InstanceJson.read(Examples.file("three-items.json")), Scenario.FUZZY_II));

        assertThat(HtmlReport.of(result, ahde, SolveMonitor.NONE))
                .contains("0.83% above the optimum", "the cheapest plan costs 14,885.19", ">As entered</th>")
                .doesNotContain("may exist");
    }
}
