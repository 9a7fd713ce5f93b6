package org.lotwise.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.exact.ExactSolver;

class BoundednessTest {
    private static final Item FREE_TO_KEEP = Item.of("Salt", 1000, 1, 0);
    private static final Item TEA = Item.of("Tea", 1000, 1, 2);
    private static final Offer TEA_OFFER = Offer.of("Tea", "North", 0, new PriceBreak(0, 0));

    @Test
    void freeOrdersNeedACycleStep() {
        Instance instance = Instance.of(0, List.of(TEA), List.of(TEA_OFFER));

        assertRefused(instance, "major cost");
        assertThat(optimum(instance.withCycleStepDays(3.65))).isCloseTo(10, within(1e-9));
    }

    @Test
    void freeStorageNeedsALimit() {
        Instance instance = salt(10, new PriceBreak(0, 2));

        assertRefused(instance, "Keeping \"Salt\" costs nothing");
        assertThat(optimum(instance.withCapacity(500.0))).isCloseTo(2040, within(1e-9));
        assertThat(optimum(instance.withBudget(1000.0))).isCloseTo(2040, within(1e-9));
    }

    @Test
    void aBudgetDoesNotLimitFreeGoods() {
        assertRefused(salt(10, new PriceBreak(0, 0)).withBudget(1000.0), "Salt");
    }

    @Test
    void freeStorageWithFreeLinesIsSoundOnlyBesideAnItemThatCostsToKeep() {
        Instance alone = salt(0, new PriceBreak(0, 2));
        Instance withTea = Instance.of(
                10, List.of(FREE_TO_KEEP, TEA), List.of(alone.offers().get(0), TEA_OFFER));

        assertRefused(alone, "Salt");
        assertThat(optimum(withTea)).isCloseTo(2200, within(1e-9));
    }

    @Test
    void aPriceThatRisesEnoughBoundsFreeStorage() {
        assertThat(optimum(salt(10, new PriceBreak(0, 2), new PriceBreak(500, 3))))
                .isCloseTo(2040, within(1e-6));
    }

    @Test
    void theSolverRefusesWhenThePriceRisesTooLittleToPayForTheOrders() {
        // Below the break the item costs 2,020 and the orders 20; past it the two fall towards 2,030.
        Instance instance = salt(10, new PriceBreak(0, 2), new PriceBreak(500, 2.03));

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> optimum(instance))
                .withMessageContaining("Salt");
    }

    private static Instance salt(double minorCost, PriceBreak... prices) {
        return Instance.of(10, List.of(FREE_TO_KEEP), List.of(Offer.of("Salt", "North", minorCost, prices)));
    }

    private static void assertRefused(Instance instance, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(CostModel.of(instance, Scenario.AS_ENTERED)::requireOptimum)
                .withMessageContaining(cause);
    }

    private static double optimum(Instance instance) {
        return new ExactSolver(null, 60)
                .solve(CostModel.of(instance, Scenario.AS_ENTERED))
                .plan()
                .totalCost();
    }
}
