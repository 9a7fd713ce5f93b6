package org.lotwise.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Scenario;
import org.lotwise.solver.choice.SolverOptions;

class SolveResultTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|true|Proven optimal",
                "1e-9|true|Proven optimal",
                "9e-7|true|At most 0.000091% above the best possible",
                "1.95e-4|false|At most 0.02% above the best possible",
                "1|false|Not proven optimal"
            })
    void peopleAreToldOptimalOnlyWhereNoPlanIsCheaper(double gap, boolean gapReached, String words) {
        SolveResult solved =
                SolverOptions.DEFAULT.solver().solve(CostModel.of(Sample.CLASSROOM.instance(), Scenario.DETERMINISTIC));
        SolveResult result = new SolveResult(
                "exact",
                solved.model(),
                solved.plan(),
                solved.plan().totalCost() * (1 - gap),
                gapReached,
                SolveResult.Ending.FINISHED,
                0,
                List.of());

        assertThat(result.proof()).isEqualTo(words);
    }
}
