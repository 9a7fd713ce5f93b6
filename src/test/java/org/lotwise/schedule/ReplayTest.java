package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Breach.Rule;

/** Tea is used at 2 a day, and North delivers packs of 6 on Wednesdays and Mondays, two days after the order. */
class ReplayTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
    private static final Item TEA =
            Item.of("Tea", 730, 1, 36.5).toBuilder().stock(3).safetyStock(1).build();
    private static final Instance SHOP = Instance.of(
                    5,
                    List.of(TEA),
                    List.of(Offer.of("Tea", "North", 1, new PriceBreak(12, 10), new PriceBreak(24, 9)).toBuilder()
                            .packSize(6)
                            .leadTimeDays(1.5)
                            .build()))
            .toBuilder()
            .suppliers(List.of(
                    new Supplier("North", 7, 200.0, 100, Set.of(DayOfWeek.WEDNESDAY, DayOfWeek.MONDAY), false, "")))
            .build();

    @Test
    void pricesEachPartAsWorkedOutByHand() {
        PricedSchedule schedule = replay(SHOP, line(2, 2));

        // Mean stocks are 2, 0.5, 11, 9, 7, 5 and 3; one unit is left above the safety stock.
        assertThat(schedule.costs())
                .usingRecursiveComparison()
                .withComparatorForType(
                        Comparator.comparingLong((Double value) -> Math.round(value * 1e9)), Double.class)
                .isEqualTo(new ScheduleCosts(5, 7, 1, 120, 3.75, -(9 - 36.5 / 1460), 0));
        assertThat(schedule.breaches()).isEmpty();
        assertThat(schedule.shortages())
                .containsExactly(new Shortage("Tea", MONDAY.plusDays(1), MONDAY.plusDays(1), 1, true));
    }

    @Test
    void aBreakAndFreeDeliveryAreReachedExactlyOnThem() {
        Instance free = SHOP.toBuilder()
                .suppliers(List.of(SHOP.suppliers().get(0).toBuilder()
                        .freeDeliveryFrom(216.0)
                        .build()))
                .build();

        assertThat(replay(free, line(2, 4)).costs())
                .extracting(ScheduleCosts::purchase, ScheduleCosts::fees)
                .containsExactly(216.0, 0.0);
    }

    @Test
    void namesEachRuleThatIsBroken() {
        assertThat(rules(SHOP)).containsExactly(Rule.STOCK);
        assertThat(rules(SHOP, line(2, 2), line(3, 2))).containsExactly(Rule.DAY);
        assertThat(rules(SHOP, line(0, 3))).containsExactly(Rule.DAY);
        assertThat(rules(SHOP, line(2, 2), line(9, 2))).containsExactly(Rule.DAY);
        assertThat(rules(SHOP, line(2, 2), line(2, 2))).containsExactly(Rule.ONE_LINE);
        assertThat(rules(SHOP, line(2, 1)))
                .containsExactlyInAnyOrder(Rule.MINIMUM_QUANTITY, Rule.MINIMUM_VALUE, Rule.STOCK);
        assertThat(rules(SHOP, line(2, 2), new OrderLine(MONDAY, "Tea", "South", 1)))
                .containsExactly(Rule.OFFER);
        assertThat(rules(SHOP.withBudget(119.0), line(2, 2))).containsExactly(Rule.BUDGET);
        assertThat(rules(
                        SHOP.toBuilder()
                                .items(List.of(TEA.toBuilder().maxCycleDays(5.9).build()))
                                .build(),
                        line(2, 2)))
                .containsExactly(Rule.SHELF_LIFE);
        assertThat(rules(
                        SHOP.toBuilder()
                                .closedDates(List.of(MONDAY.plusDays(2)))
                                .build(),
                        line(2, 2)))
                .containsExactly(Rule.DAY);
    }

    @Test
    void aMessageShowsEnoughDigitsToAgreeWithItself() {
        assertThat(new Breach(Rule.STOCK, MONDAY, "Tea", "", 7.99997, 8).message())
                .contains("falls to 7.99997 units, below its safety stock of 8.");
        assertThat(new Breach(Rule.BUDGET, MONDAY, "", "", 100.004, 100).message())
                .contains("cost 100.004; the budget is 100.000.");
    }

    @Test
    void openOrdersTakeTheirRoomOnTheTruck() {
        Instance shop = SHOP.withCapacity(14.0).toBuilder()
                .openOrders(List.of(new OpenOrder("Tea", 3, MONDAY.plusDays(2))))
                .build();

        assertThat(replay(shop, line(2, 2)).breaches())
                .extracting(Breach::message)
                .containsExactly("2027-01-06: the deliveries have a volume of 15; the capacity is 14.");
    }

    @Test
    void anOrderGoesOutOnTheLastWorkingDayThatLeavesTheLeadTime() {
        Instance shop =
                SHOP.toBuilder().closedDates(List.of(MONDAY.plusDays(4))).build();
        ScheduleModel model = new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 14));

        assertThat(Replay.of(model, List.of(line(2, 2), line(7, 2))).lines().map(PricedOrderLine::orderDate))
                .containsExactly(MONDAY, MONDAY.plusDays(3));
    }

    @Test
    void anOlderCountIsCarriedForwardByUseAndArrivals() {
        Instance shop = SHOP.toBuilder()
                .stockDate(MONDAY.minusDays(5))
                .openOrders(List.of(
                        new OpenOrder("Tea", 10, MONDAY.minusDays(2)), new OpenOrder("Tea", 4, MONDAY.minusDays(9))))
                .build();

        DatedItem tea = new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 7))
                .items()
                .get(0);

        assertThat(tea.openingStock()).isEqualTo(6);
        assertThat(tea.arrivals()).as("the overdue order is not counted").isEmpty();
    }

    private static OrderLine line(int day, int packs) {
        return new OrderLine(MONDAY.plusDays(day), "Tea", "North", packs);
    }

    private static PricedSchedule replay(Instance shop, OrderLine... lines) {
        return Replay.of(new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 7)), List.of(lines));
    }

    private static List<Rule> rules(Instance shop, OrderLine... lines) {
        return replay(shop, lines).breaches().stream().map(Breach::rule).toList();
    }
}
