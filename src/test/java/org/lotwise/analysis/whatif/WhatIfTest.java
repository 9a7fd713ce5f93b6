package org.lotwise.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.RandomInstances;
import org.lotwise.analysis.supplier.SupplierDeliveries;
import org.lotwise.analysis.supplier.WinningPrice;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.io.Sample;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;

class WhatIfTest {
    private static final Solver EXACT = SolverOptions.DEFAULT.solver();

    @Test
    void aPriceChangeMovesEveryBreakOfThatSupplierAndNothingElse() {
        Instance paper = Sample.PAPER.instance();
        String supplier = paper.suppliers().get(0).name();
        Instance changed = Review.of(WhatIf.typed(WhatIf.Kind.PRICE, "", supplier, "+5%", false)
                        .appliedTo(Draft.of(paper)))
                .require();
        for (int at = 0; at < paper.offers().size(); at++) {
            Offer before = paper.offers().get(at);
            for (int step = 0; step < before.prices().size(); step++) {
                assertThat(changed.offers().get(at).prices().get(step).price())
                        .isCloseTo(
                                before.prices().get(step).price()
                                        * (before.supplier().equals(supplier) ? 1.05 : 1),
                                within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"PRICE, 5, 0.05", "PRICE, +5%, 0.05", "DEMAND, -12.5 %, -0.125", "DEMAND, 0.5, 0.005", "FEE, 25, 25"})
    void readsAnAmount(WhatIf.Kind kind, String typed, double amount) {
        assertThat(WhatIf.typed(kind, "", "", typed, false).amount()).isEqualTo(amount);
    }

    @ParameterizedTest
    @CsvSource({"PRICE, -100", "PRICE, much", "FEE, -1", "FEE, 5%", "FEE, free"})
    void refusesAnAmount(WhatIf.Kind kind, String typed) {
        assertThatThrownBy(() -> WhatIf.typed(kind, "", "", typed, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(typed);
    }

    @Test
    void aChangeWithoutAPlanSaysWhyAndLeavesTheOthers() {
        WhatIfs tried = WhatIfs.of(
                model(Sample.CAFE.instance()),
                List.of(
                        new WhatIf(WhatIf.Kind.DROP, "", "Hill Roasters", 0),
                        new WhatIf(WhatIf.Kind.FEE, "", "Old Cash & Carry", 5)),
                EXACT,
                SolveMonitor.NONE);
        assertThat(tried.finding(tried.outcomes().get(0))).contains("no plan", "Espresso beans");
        assertThat(tried.finding(tried.outcomes().get(1))).contains("nothing is bought from Old Cash & Carry");
    }

    @Test
    void aRivalWinsJustBelowTheWinningPriceAndLosesJustAbove() {
        int checked = 0;
        for (long seed = 0; seed < 40; seed++) {
            Instance instance = seed % 2 == 0
                    ? RandomInstances.of(
                            seed, 3, EnumSet.of(RandomInstances.Trait.FEES, RandomInstances.Trait.INCREMENTAL))
                    : RandomInstances.of(seed, 3, EnumSet.of(RandomInstances.Trait.CAPACITY));
            SolveResult result = EXACT.solve(model(instance));
            WinningPrice price = WinningPrice.of(result, 0, SolveMonitor.NONE)
                    .filter(its -> its.highest() && its.factor() > 0.01)
                    .orElse(null);
            if (price != null) {
                checked++;
                assertThat(winnerAt(instance, price.line().offer(), price.factor() - 1e-4))
                        .as("seed %d", seed)
                        .isEqualTo(price.line().offer().supplier());
                assertThat(winnerAt(instance, price.line().offer(), price.factor() + 1e-4))
                        .as("seed %d", seed)
                        .isNotEqualTo(price.line().offer().supplier());
            }
        }
        assertThat(checked).isGreaterThan(15);
    }

    @Test
    void saysThePlanBySupplierAndWhatEachIsWorth() {
        Instance shop = shop(item("flour", "", null), item("yeast", "", null));
        PricedPlan plan = Pricing.of(
                model(shop),
                new Plan(
                        Days.toYears(14),
                        List.of(new Plan.Line("flour", "Valley Mill", 2), new Plan.Line("yeast", "Valley Mill", 6))));
        SolveResult best = EXACT.solve(model(shop));
        double without = EXACT.solve(model(shop.toBuilder()
                        .offers(shop.offers().stream()
                                .filter(offer -> offer.supplier().equals("Corner"))
                                .toList())
                        .build()))
                .plan()
                .totalCost();
        assertThat(SupplierDeliveries.of(plan))
                .extracting(SupplierDeliveries::sentence)
                .containsExactly("Valley Mill every 4 weeks: flour each time; yeast every third time.");
        assertThat(SupplierDeliveries.of(best.plan()).get(0).worth(best, SolveMonitor.NONE))
                .isEqualTo("Without it: "
                        + Numbers.money(
                                Numbers.shownDifference(without, best.plan().totalCost())) + " more a year.");
    }

    @Test
    void itemsShareTodaysOrdersOnlyWhenTheirIntervalsFit() {
        AgainstToday together = today(shop(item("flour", "Valley Mill", 10.0), item("yeast", "Valley Mill", 20.0)));
        AgainstToday apart = today(shop(item("flour", "Valley Mill", 10.0), item("yeast", "Corner", 25.0)));
        // S is 10 and the mill's fee 30; 365 units a year cost 1 each there and 3 at the corner, and 2 a year to hold.
        assertThat(together.today().costs().total()).isCloseTo(36.5 * 40 + 730 + 10 + 20, within(1e-9));
        assertThat(apart.today().costs().total()).isCloseTo(36.5 * 40 + 14.6 * 10 + 365 + 1095 + 10 + 25, within(1e-9));
        assertThat(together.findings().get(0))
                .contains(Numbers.percent(together.saving() / 2220, 1) + " of today’s total");
    }

    @Test
    void namesTheLimitThatTodayBreaksAndTheItemsThatAreLeftOut() {
        AgainstToday against = today(shop(item("flour", "Valley Mill", 120.0), item("yeast", "Corner", null))
                .withCapacity(50.0));
        assertThat(against.plan().plan().lines()).hasSize(1);
        assertThat(String.join(" ", against.findings()))
                .contains("it breaks a limit", "120", "Only 1 of the 2 items", "yeast is left out");
    }

    @Test
    void thePlanEnteredAsTodaySavesNothing() {
        Instance cafe = Sample.CAFE.instance();
        List<Item> items = EXACT.solve(model(cafe)).plan().lines().stream()
                .map(line -> line.item().toBuilder()
                        .currentSupplier(line.offer().supplier())
                        .currentQuantity(line.quantity())
                        .build())
                .toList();
        AgainstToday against = today(cafe.toBuilder().items(items).build());
        assertThat(against.saving()).isZero();
        assertThat(against.today().broken()).isEmpty();
    }

    @Test
    void aRoundedQuantityBesideAnIntervalStillSharesTheOrders() {
        Item rounded =
                item("B", "Corner", 30.0).toBuilder().currentQuantity(29.0).build();

        assertThat(today(shop(item("A", "Corner", 30.0), rounded)).today().ordersPerYear())
                .isCloseTo(365.0 / 30, Offset.offset(1e-9));
    }

    @Test
    void withFeesTheHeadlineNamesTheMostFrequentSupplier() {
        SolveResult result = EXACT.solve(CostModel.of(
                Sample.CAFE.instance().toBuilder().majorCost(0).capacity(null).build(), Scenario.AS_ENTERED));
        double shortest = result.plan().lines().stream()
                .mapToDouble(PricedLine::cycle)
                .min()
                .orElseThrow();

        assertThat(SupplierDeliveries.headlineCycle(result))
                .isGreaterThan(result.plan().baseCycle())
                .isCloseTo(shortest, Offset.offset(1e-12));
    }

    private static AgainstToday today(Instance instance) {
        return AgainstToday.of(instance, Scenario.AS_ENTERED, EXACT, SolveMonitor.NONE);
    }

    private static Item item(String name, String supplier, Double days) {
        return Item.of(name, 365, 1, 2).toBuilder()
                .currentSupplier(supplier)
                .currentIntervalDays(days)
                .build();
    }

    private static Instance shop(Item... items) {
        return Instance.of(
                        10,
                        List.of(items),
                        Stream.of(items)
                                .flatMap(item -> Stream.of(
                                        Offer.of(item.name(), "Valley Mill", 0, new PriceBreak(0, 1)),
                                        Offer.of(item.name(), "Corner", 0, new PriceBreak(0, 3))))
                                .toList())
                .toBuilder()
                .suppliers(List.of(
                        new Supplier("Valley Mill").toBuilder().deliveryFee(30).build(), new Supplier("Corner")))
                .build();
    }

    private static String winnerAt(Instance instance, Offer rival, double factor) {
        Offer moved = rival.toBuilder()
                .prices(rival.prices().stream()
                        .map(step -> new PriceBreak(step.from(), step.price() * factor))
                        .toList())
                .build();
        return EXACT.solve(model(instance.toBuilder()
                        .offers(instance.offers().stream()
                                .map(offer -> offer.equals(rival) ? moved : offer)
                                .toList())
                        .build()))
                .plan()
                .lines()
                .get(0)
                .offer()
                .supplier();
    }

    private static CostModel model(Instance instance) {
        return CostModel.of(instance, Scenario.AS_ENTERED);
    }
}
