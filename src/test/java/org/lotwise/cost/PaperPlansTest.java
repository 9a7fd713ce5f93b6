package org.lotwise.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;

class PaperPlansTest {
    static List<List<String>> printedPlans() {
        return Examples.rows("paper-plans.csv");
    }

    @ParameterizedTest
    @MethodSource("printedPlans")
    void everyPrintedPlanRepricesToItsTrueCost(List<String> row) {
        Instance instance = Sample.PAPER.instance().withCapacity(Double.valueOf(row.get(2)));
        int[] offers = Arrays.stream(row.get(3).split(" ", -1))
                .mapToInt(supplier -> Integer.parseInt(supplier) - 1)
                .toArray();
        long[] multipliers = Arrays.stream(row.get(4).split(" ", -1))
                .mapToLong(Long::parseLong)
                .toArray();

        PricedPlan plan = Pricing.atBestCycle(
                CostModel.of(instance, instance.scenario(row.get(1))), new Selection(offers, multipliers));

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.t0()).isCloseTo(Double.parseDouble(row.get(6)), within(6e-7));
        assertThat(plan.t1()).isCloseTo(Double.parseDouble(row.get(7)), within(6e-7));
        assertThat(plan.baseCycle()).isCloseTo(Double.parseDouble(row.get(8)), within(6e-7));
        assertThat(plan.totalCost()).isCloseTo(Double.parseDouble(row.get(9)), within(6e-5));
    }
}
