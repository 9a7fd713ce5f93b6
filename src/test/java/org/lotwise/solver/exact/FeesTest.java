package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.BruteForce;
import org.lotwise.Examples;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;

class FeesTest {
    static List<List<String>> answers() {
        return Examples.rows("fees/expected.csv");
    }

    @ParameterizedTest
    @MethodSource("answers")
    void provesTheKnownOptimum(List<String> row) {
        SolveResult result =
                SolverOptions.DEFAULT.solver().solve(model(InstanceJson.read(Examples.file("fees/" + row.get(0)))));

        assertThat(result.plan().totalCost()).isCloseTo(Double.parseDouble(row.get(1)), withinPercentage(2e-7));
        assertThat(result.plan().baseCycle()).isCloseTo(Double.parseDouble(row.get(2)), within(1e-7));
        assertThat(result.proof()).isEqualTo("Proven optimal");
    }

    @Test
    void aFeeIsPaidEveryGcdOfItsMultipliersAndJoinsTheMajorCostInT0() {
        Instance shop = Instance.of(
                        10,
                        List.of(Item.of("A", 100, 1, 1), Item.of("B", 100, 1, 1)),
                        List.of(
                                Offer.of("A", "North", 0, new PriceBreak(0, 1)),
                                Offer.of("B", "North", 0, new PriceBreak(0, 1))))
                .toBuilder()
                .suppliers(List.of(
                        new Supplier("North").toBuilder().deliveryFee(60).build()))
                .build();

        PricedPlan plan = Pricing.of(
                model(shop), new Plan(0.1, List.of(new Plan.Line("A", "North", 4), new Plan.Line("B", "North", 6))));

        assertThat(plan.costs().fees()).isCloseTo(300, within(1e-9));
        assertThat(plan.t0()).isCloseTo(Math.sqrt(2 * (10 + 30) / 1000.0), within(1e-12));
        assertThat(CostCurve.of(model(shop), plan.selection()).cost(0.1)).isCloseTo(plan.totalCost(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void everySolverPaysTheFeesAndKeepsPinsAndExclusions(SolverKind kind) {
        Instance cafe = Sample.CAFE.instance();

        PricedPlan plan =
                SolverOptions.DEFAULT.withKind(kind).solver().solve(model(cafe)).plan();

        assertThat(plan.costs().fees()).isPositive();
        assertThat(plan.totalCost()).isCloseTo(BruteForce.cost(cafe, plan.plan()), withinPercentage(1e-9));
        assertThat(plan.lines().get(0).offer().supplier()).isEqualTo("Hill Roasters");
        assertThat(plan.lines()).noneMatch(line -> line.offer().supplier().equals("Old Cash & Carry"));
    }

    private static CostModel model(Instance instance) {
        return CostModel.of(instance, Scenario.AS_ENTERED);
    }
}
