package org.lotwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;

class ReasonsTest {
    private static SolveResult solve(Instance instance) {
        return SolverOptions.DEFAULT.solver().solve(CostModel.of(instance, Scenario.AS_ENTERED));
    }

    static Stream<String> instancesWithTerms() {
        return Examples.rows("optima/expected.csv").stream()
                .map(row -> row.get(0))
                .filter(file -> file.startsWith("terms"));
    }

    @ParameterizedTest
    @MethodSource("instancesWithTerms")
    void theNextBestSupplierIsTheCheapestOfAllThatFit(String file) {
        SolveResult result = solve(InstanceJson.read(Examples.file("optima/" + file)));
        PricedPlan plan = result.plan();
        for (int line = 0; line < plan.lines().size(); line++) {
            double cheapest = Double.POSITIVE_INFINITY;
            for (int offer = 0;
                    offer < result.model().items().get(line).offers().size();
                    offer++) {
                for (int multiplier = 1;
                        multiplier <= 200 && offer != plan.selection().offer(line);
                        multiplier++) {
                    PricedPlan other = Pricing.at(
                            result.model(), plan.selection().with(line, offer, multiplier), plan.baseCycle());
                    cheapest = other.feasible()
                            ? Math.min(cheapest, other.lines().get(line).costs().total())
                            : cheapest;
                }
            }
            assertThat(new LineReasons(result.model(), plan)
                            .nextBest(line)
                            .map(other -> other.costs().total())
                            .orElse(Double.POSITIVE_INFINITY))
                    .isEqualTo(cheapest);
        }
    }

    @Test
    void theNextBreakIsGivenWithItsDistanceAndWhatReachingItWouldDo() {
        SolveResult result = solve(Sample.PAPER.instance());
        // Item 2: 300 units from supplier 1, its last break. Item 9: supplier 1, which has no breaks.
        LineReasons reasons = new LineReasons(result.model(), result.plan());
        assertThat(reasons.nextBreak(1)).contains("last price break, at 300");
        assertThat(reasons.nextBreak(8)).contains("no price breaks");

        SolveResult bakery = solve(Sample.BAKERY.instance());
        assertThat(new LineReasons(bakery.model(), bakery.plan()).nextBreak(7))
                .contains("16.90 from 30 units, is 16.4 units away", "would not fit the capacity");
    }

    @Test
    void aCapacityCanBindWithoutBeingFull() {
        assertThat(PlanReasons.limits(solve(Sample.PAPER.instance().withCapacity(4000.0)), SolveMonitor.NONE))
                .singleElement()
                .asString()
                .contains("uses 94.2%", "you would save 19.34");
        assertThat(PlanReasons.limits(solve(Sample.PAPER.instance()), SolveMonitor.NONE))
                .singleElement()
                .asString()
                .contains("costs nothing");
    }

    @Test
    void eachItemAloneIsTheClassicEconomicOrderQuantity() {
        Instance instance = Instance.of(
                30,
                List.of(Item.of("A", 1000, 1, 2), Item.of("B", 50, 1, 4)),
                List.of(
                        Offer.of("A", "North", 10, new PriceBreak(0, 3)),
                        Offer.of("B", "North", 6, new PriceBreak(0, 1))));

        assertThat(SeparateOrders.of(CostModel.of(instance, Scenario.DETERMINISTIC))
                        .orElseThrow()
                        .totalCost())
                .isCloseTo(Math.sqrt(2 * 40 * 1000 * 2) + 3000 + Math.sqrt(2 * 36 * 50 * 4) + 50, within(1e-9));
    }

    @Test
    void aPinnedItemIsNotSaidToHaveOneSupplier() {
        CostModel cafe = CostModel.of(Sample.CAFE.instance(), Scenario.AS_ENTERED);
        assertThat(new LineReasons(
                                cafe, SolverOptions.DEFAULT.solver().solve(cafe).plan())
                        .supplier(0))
                .isEqualTo("It is pinned to Hill Roasters.");
    }

    @Test
    void aHeuristicsMissIsNotLaidToOrderingJointly() {
        SolveResult found = SolverOptions.DEFAULT
                .withKind(SolverKind.AHDE)
                .solver()
                .solve(CostModel.of(Sample.PAPER.instance(), Scenario.DETERMINISTIC));

        assertThat(PlanReasons.saving(found).orElseThrow()).endsWith("446.95 (0.4%) less than this plan.");
    }
}
