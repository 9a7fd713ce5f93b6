package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;

class ExactSolverTest {
    private static final Solver EXACT = new ExactSolver(null, 600);

    static List<List<String>> generated() {
        return Examples.rows("optima/expected.csv");
    }

    static List<List<String>> textbook() {
        return Examples.rows("textbook/expected.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "5000, 109250.63, 109846.54",
        "4000, 109269.97, 109855.02",
        "3000, 109590.39, 110106.50",
        "2000, 111502.77, 112034.75"
    })
    void provesTheOptimaOfThePapersExample(double capacity, double crisp, double fuzzy) {
        Instance instance = Sample.PAPER.instance().withCapacity(capacity);

        assertProven(instance, "deterministic", crisp, 0.005);
        assertProven(instance, "fuzzy-I", crisp, 0.005);
        assertProven(instance, "fuzzy-II", fuzzy, 0.005);
    }

    @ParameterizedTest
    @MethodSource("generated")
    void provesTheKnownOptima(List<String> row) {
        assertProven(
                InstanceJson.read(Examples.file("optima/" + row.get(0))),
                row.get(1),
                Double.parseDouble(row.get(2)),
                3e-4);
    }

    @ParameterizedTest
    @MethodSource("textbook")
    void provesTheTextbookOptima(List<String> row) {
        assertProven(
                InstanceJson.read(Examples.file("textbook/" + row.get(0))),
                "as-entered",
                Double.parseDouble(row.get(2)),
                6e-5);
    }

    private static void assertProven(Instance instance, String scenario, double optimum, double precision) {
        SolveResult result = EXACT.solve(CostModel.of(instance, instance.scenario(scenario)));

        assertThat(result.plan().violations()).isEmpty();
        assertThat(result.plan().totalCost()).isCloseTo(optimum, within(precision));
        assertThat(result.proven()).isTrue();
        assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(1e-9);
    }
}
