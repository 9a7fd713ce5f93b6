package org.lotwise.purchasing.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.demand.MadeUpSales.MONDAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.History;
import org.lotwise.demand.MadeUpSales;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.purchasing.backtest.Outcome.Way;
import org.lotwise.solver.SolveMonitor;

class BacktestTest {
    /** By day, and in longer periods, whose figure must stay unknown on the morning that they begin. */
    @ParameterizedTest
    @ValueSource(ints = {1, 21})
    void noLaterSaleChangesAnEarlierOrder(int periodDays) {
        LocalDate changed = MONDAY.plusWeeks(57);
        double[] sales = new MadeUpSales(8).counts(420 / periodDays, period -> 9.0 * periodDays);
        double[] other = sales.clone();
        Arrays.fill(other, 57 * 7 / periodDays, other.length, 40.0 * periodDays);
        List<Backtest> both = Stream.of(sales, other)
                .map(used -> SmallShop.of(History.ofDays(MONDAY, periodDays, used)))
                .map(shop -> SmallShop.with(
                        SmallShop.with(shop, Field.CURRENT_SUPPLIER, "Mill"), Field.CURRENT_QUANTITY, "50"))
                .map(shop -> run(shop, 7))
                .toList();
        for (int way = 0; way < Way.values().length; way++) {
            List<Purchase> first = both.get(0).outcomes().get(way).purchases();
            List<Purchase> second = both.get(1).outcomes().get(way).purchases();
            assertThat(first.stream()
                            .filter(line -> !line.sent().isAfter(changed))
                            .toList())
                    .isNotEmpty()
                    .isEqualTo(second.stream()
                            .filter(line -> !line.sent().isAfter(changed))
                            .toList());
            assertThat(first).isNotEqualTo(second);
        }
    }

    /** Today's forecast for it is nothing, which the earlier weeks must not know. */
    @Test
    void anItemThatDiesLaterIsBoughtUntilThen() {
        History other = new MadeUpSales(3).daily(168, day -> 4);
        LocalDate death = MONDAY.plusWeeks(12);
        List<List<Purchase>> both = Stream.of(0.0, 9.0)
                .map(later -> SmallShop.of(other, new MadeUpSales(4).daily(168, day -> day < 84 ? 9 : later)))
                .map(shop -> run(shop, 18).outcomes().stream()
                        .flatMap(outcome -> outcome.purchases().stream())
                        .filter(line -> !line.sent().isAfter(death))
                        .toList())
                .toList();
        assertThat(both.get(0))
                .isEqualTo(both.get(1))
                .anyMatch(line -> line.offer().item().equals("Item 1"));
    }

    @Test
    void aTypedDemandBesideAHistoryIsNotUsed() {
        Draft shop = SmallShop.ofWeeks(12);
        assertThat(run(SmallShop.with(shop, Field.DEMAND, "99999"), 4).outcomes())
                .isEqualTo(run(shop, 4).outcomes());
    }

    @Test
    void theAccountsAgreeWithAHandCalculation() {
        // 2 a day for four weeks leaves 56 to start with. Then 10 a day are wanted, and 20 come on the third day.
        Trial trial = trial(SmallShop.of(History.ofDays(MONDAY, 7, 14, 14, 14, 14, 70, 70, 0, 0)), 4);
        Offer offer = trial.items().get(0).offers().get(0);
        Simulation simulation = new Simulation(trial);
        simulation.liveWeek(List.of(new Purchase(trial.from(), trial.from().plusDays(2), offer, 20)));
        simulation.liveWeek(List.of());
        Outcome outcome = simulation.outcome(Way.RULE);
        assertThat(outcome.ordering()).isEqualTo(2 + 1 + 7);
        assertThat(outcome.premium()).isEqualTo(20);
        assertThat(outcome.holding()).isCloseTo(0.01 * (51 + 41 + 51 + 41 + 31 + 21 + 11 + 3), within(1e-9));
        assertThat(outcome.lost()).isCloseTo(64 * 0.5 * 9, within(1e-9));
        assertThat(outcome.served()).isCloseTo(76 / 140.0, within(1e-9));
        assertThat(outcome.deliveries()).isEqualTo(1);
        assertThat(outcome.stockValues()).startsWith(46 * 9.0, 36 * 9.0, 46 * 9.0);
    }

    @Test
    void stockPastItsShelfLifeIsThrownAwayOldestFirst() {
        Shelf shelf = new Shelf(5.0);
        shelf.add(0, 10);
        shelf.add(3, 10);
        assertThat(shelf.take(4)).isEqualTo(4);
        assertThat(shelf.spoil(4)).isZero();
        assertThat(shelf.spoil(5)).isEqualTo(6);
        assertThat(shelf.take(99)).isEqualTo(10);
    }

    @Test
    void everyWayKeepsToTheTerms() {
        Draft shop = SmallShop.with(SmallShop.ofWeeks(16), Field.MINIMUM_ORDER_VALUE, "600");
        shop = SmallShop.with(SmallShop.with(shop, Field.CURRENT_SUPPLIER, "Mill"), Field.CURRENT_INTERVAL, "14");
        Backtest test = run(shop.withSetting(Field.ORDER_DAYS, "Tue, Thu"), null);
        assertThat(test.outcomes()).extracting(Outcome::way).containsExactly(Way.values());
        for (Outcome outcome : test.outcomes()) {
            assertThat(outcome.served()).isGreaterThan(0.95);
            assertThat(outcome.purchases()).isNotEmpty().allSatisfy(line -> {
                assertThat(line.sent().getDayOfWeek()).hasToString("TUESDAY");
                assertThat(line.delivery().getDayOfWeek()).hasToString("WEDNESDAY");
                assertThat(line.delivery()).isAfterOrEqualTo(line.sent().plusDays(2));
                assertThat(line.quantity() % 5).isZero();
                assertThat(outcome.purchases().stream()
                                .filter(other -> other.delivery().equals(line.delivery()))
                                .mapToDouble(Purchase::amount)
                                .sum())
                        .isGreaterThanOrEqualTo(600);
            });
        }
    }

    @Test
    void everyWayComesSeveralTimesAWeekWithWhatDoesNotKeep() {
        double[] steady = new double[70];
        Arrays.fill(steady, 20);
        Draft shop = SmallShop.with(SmallShop.of(History.ofDays(MONDAY, 1, steady)), Field.MAX_CYCLE, "4");
        for (Outcome outcome : run(SmallShop.with(shop, Field.SUPPLIER_DAYS, "Mon, Wed, Fri"), 4)
                .outcomes()) {
            assertThat(outcome.deliveries()).isBetween(8, 12);
            assertThat(outcome.served()).isGreaterThan(0.97);
            assertThat(outcome.spoiled()).isLessThan(100);
        }
    }

    @Test
    void theRuleKeepsUpWithAnItemThatIsLaunchedDuringTheTrial() {
        MadeUpSales sales = new MadeUpSales(2);
        Backtest test = run(SmallShop.of(sales.daily(280, day -> 6), sales.daily(280, day -> day < 168 ? 0 : 6)), 20);
        assertThat(test.outcomes()).allMatch(outcome -> outcome.served() > 0.93);
        assertThat(Verdict.assumptions(test.trial())).anyMatch(text -> text.startsWith("1 item was first used"));
    }

    @Test
    void takesAsManyWeeksAsTheHistoryAllows() {
        assertThat(trial(SmallShop.ofWeeks(104), null).weeks()).isEqualTo(52);
        assertThat(trial(SmallShop.ofWeeks(52), null).weeks()).isEqualTo(39);
        assertThat(trial(SmallShop.ofWeeks(8), null).from()).isEqualTo(MONDAY.plusWeeks(4));
        assertThatThrownBy(() -> trial(SmallShop.ofWeeks(7), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 8");
        assertThatThrownBy(() -> trial(SmallShop.ofWeeks(20), 17)).hasMessageContaining("1 to 16");
    }

    @Test
    void aStoppedRunKeepsItsWholeWeeksAndSaysSo() {
        AtomicBoolean stop = new AtomicBoolean();
        Backtest test =
                Backtest.run(trial(SmallShop.ofWeeks(20), 10), stop::get, soFar -> stop.set(soFar.weeks() == 2));
        assertThat(test.outcomes()).allMatch(outcome -> outcome.stockValues().size() == 14);
        assertThat(Verdict.of(test).get(0)).startsWith("Stopped after 2 of 10 weeks");
        assertThat(Verdict.of(Backtest.run(test.trial(), () -> true, soFar -> {})))
                .containsExactly("Stopped before the first week was over.");
    }

    @Test
    void aLossIsWordedAsAGainIs() {
        Trial trial = trial(SmallShop.ofWeeks(20), 10);
        List<Outcome> outcomes = List.of(costing(Way.LOTWISE, 120), costing(Way.RULE, 100), costing(Way.TODAY, 121));
        assertThat(Verdict.of(new Backtest(trial, 10, outcomes)).subList(1, 4))
                .containsExactly(
                        "That is 20.00 (20%) more than a well-set reorder rule, which served 90.0%.",
                        "That is 1.00 (0.8%) less than today’s way, which served 90.0%. A difference of this size may be chance.",
                        "So few weeks say little: one order just before the end can turn the result.");
    }

    @Test
    void saysWhatItHadToAssume() {
        double[] weeks = new MadeUpSales(1).counts(12, week -> 30);
        weeks[10] = Double.NaN;
        assertThat(String.join("\n", Verdict.assumptions(trial(SmallShop.of(History.ofDays(MONDAY, 7, weeks)), null))))
                .contains("taken as 50%", "spread evenly", "not known for 1 item");
        assertThat(String.join(
                        "\n",
                        Verdict.assumptions(trial(SmallShop.ofWeeks(12).withSetting(Field.SHORTAGE_RATE, "2"), null))))
                .contains("at 200%")
                .doesNotContain("spread evenly", "not known");
    }

    private static Outcome costing(Way way, double cost) {
        return new Outcome(way, cost, 0, 0, 0, 0, 1, 0.9, 0, List.of(), List.of());
    }

    private static Trial trial(Draft shop, @Nullable Integer weeks) {
        Instance instance = Review.of(shop).require();
        return new Trial(instance, instance.allScenarios().get(0), weeks);
    }

    private static Backtest run(Draft shop, @Nullable Integer weeks) {
        return Backtest.run(trial(shop, weeks), SolveMonitor.NONE, soFar -> {});
    }
}
