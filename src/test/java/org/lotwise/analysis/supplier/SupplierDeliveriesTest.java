package org.lotwise.analysis.supplier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.io.Sample;
import org.lotwise.model.Scenario;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.teaching.experiment.InstanceGenerator;

class SupplierDeliveriesTest {
    private static final CostModel PAPER = CostModel.of(Sample.PAPER.instance(), Scenario.DETERMINISTIC);

    @Test
    void aSupplierWithNoItemOnEveryDeliveryIsGivenItsMeanInterval() {
        List<SupplierDeliveries> suppliers = SupplierDeliveries.of(
                SolverOptions.DEFAULT.solver().solve(PAPER).plan());

        assertThat(suppliers.get(0).sentence()).startsWith("Supplier 3 every 20.3 days: Item 4, Item 5 each time");
        assertThat(suppliers.get(2).sentence())
                .isEqualTo(
                        "Supplier 1 every 77.1 days on average: Item 2, Item 8 every 122 days; Item 9 every 223 days; Item 10 every 750 days.");
    }

    @Test
    void theMeanIntervalIsThatOfCountingTheCyclesOneByOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            long[] multipliers = random.longs(10, 2, 100).toArray();
            PricedPlan plan = Pricing.at(PAPER, new Selection(new int[10], multipliers), 0.01);
            long due = LongStream.rangeClosed(1, 200_000)
                    .filter(cycle -> Arrays.stream(multipliers).anyMatch(k -> cycle % k == 0))
                    .count();

            assertThat(SupplierDeliveries.of(plan).get(0).meanInterval() * (double) due / 2_000)
                    .isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void manyItemsAreCountedAndNotNamed() {
        CostModel model = CostModel.of(new InstanceGenerator(16, 1, 0, 1).instance(), Scenario.DETERMINISTIC);
        PricedPlan plan = Pricing.at(
                model, new Selection(new int[16], LongStream.rangeClosed(1, 16).toArray()), Days.toYears(7));

        assertThat(SupplierDeliveries.of(plan).get(0).sentence())
                .isEqualTo("Supplier 1 every week: 16 items, each every 7 to 112 days.");
    }
}
