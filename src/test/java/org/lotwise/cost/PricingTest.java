package org.lotwise.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.model.Discount;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.UncertainCost;

class PricingTest {
    private static final Item TEA = new Item("Tea", 1000, 2, UncertainCost.of(1), UncertainCost.of(0.2), 73.0);
    private static final List<PriceBreak> PRICES = List.of(new PriceBreak(50, 10), new PriceBreak(100, 8));

    @Test
    void anIncrementalDiscountPricesEachBandOnItsOwn() {
        PricedPlan plan = price(tea(Discount.INCREMENTAL), 0.2);

        // 100 units at 10 and 100 at 8, five times a year; stock costs 1·200/2 + 0.2·1800/2.
        assertThat(plan.lines().get(0).unitPrice()).isCloseTo(9, within(1e-12));
        assertThat(plan.costs())
                .usingRecursiveComparison()
                .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-9, Double.class)
                .isEqualTo(new CostBreakdown(100, 25, 280, 9000));
    }

    @ParameterizedTest
    @CsvSource({"0.09999999995, 8", "0.0999999998, 10"})
    void aBreakIsReachedWithinTheTolerance(double cycle, double price) {
        assertThat(price(tea(Discount.ALL_UNITS), cycle).lines().get(0).unitPrice())
                .isEqualTo(price);
    }

    @Test
    void everyBrokenTermIsNamedWithItsFigures() {
        Instance limited =
                tea(Discount.ALL_UNITS).withCapacity(500.0).withBudget(2000.0).withCycleStepDays(7.0);

        assertThat(price(limited, 0.4).violations())
                .extracting(Violation::message)
                .containsExactly(
                        "\"Tea\" is ordered every 146 days; its shelf life is 73.",
                        "The fullest order has a volume of 800; the capacity is 500.",
                        "The goods of the fullest order cost 3,200; the budget is 2,000.",
                        "The base cycle is 146 days, which is no whole multiple of the cycle step of 7.");
        assertThat(price(tea(Discount.ALL_UNITS), 0.04).violations())
                .extracting(Violation::message)
                .containsExactly("An order of \"Tea\" is 40 units; the minimum order is 50.");
    }

    @Test
    void exactlyOnEveryLimitIsAllowed() {
        Instance limited =
                tea(Discount.ALL_UNITS).withCapacity(400.0).withBudget(1600.0).withCycleStepDays(7.3);

        assertThat(price(limited, 0.2).violations()).isEmpty();
        assertThat(price(limited, 0.2 * (1 + 2e-9)).violations()).hasSize(4);
    }

    @Test
    void aPlanThatDoesNotFitTheInstanceListsAllItsFaults() {
        Plan plan = new Plan(null, List.of(new Plan.Line("Tea", "South", 1), new Plan.Line("Rice", "North", 1)));

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Pricing.of(CostModel.of(tea(Discount.ALL_UNITS), Scenario.AS_ENTERED), plan))
                .withMessageContaining("\"Rice\", which is not an item")
                .withMessageContaining("\"South\", who does not offer it. Choose one of: North");
    }

    private static Instance tea(Discount discount) {
        return Instance.of(
                20, List.of(TEA), List.of(new Offer("Tea", "North", UncertainCost.of(5), PRICES, discount, 0)));
    }

    private static PricedPlan price(Instance instance, double cycle) {
        return Pricing.of(
                CostModel.of(instance, Scenario.AS_ENTERED),
                new Plan(cycle, List.of(new Plan.Line("Tea", "North", 1))));
    }
}
