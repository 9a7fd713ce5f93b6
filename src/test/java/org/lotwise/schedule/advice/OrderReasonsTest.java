package org.lotwise.schedule.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;

/** Tea and rice are each used at 1 a day, and North delivers on the two Mondays. */
class OrderReasonsTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
    private static final Supplier NORTH = new Supplier("North")
            .toBuilder().deliveryDays(Set.of(DayOfWeek.MONDAY)).build();

    @Test
    void aLineThatJustLastsNeedsNoReason() {
        assertThat(firstReason(shop(NORTH), 7, 7)).isEmpty();
    }

    @Test
    void aBreakIsNamed() {
        assertThat(firstReason(shop(NORTH, new PriceBreak(12, 9)), 12, 2)).isEqualTo("Reaches the price from 12");
    }

    @Test
    void freeDeliveryAndAMinimumAreNamedOnlyWhereTheyNeedTheLine() {
        Supplier free = NORTH.toBuilder().deliveryFee(5).freeDeliveryFrom(230.0).build();

        assertThat(firstReason(shop(free), 9, 5)).isEqualTo("Earns free delivery");
        assertThat(firstReason(shop(free), 10, 4)).isEmpty();
        assertThat(firstReason(shop(NORTH.toBuilder().minimumOrderValue(230).build()), 9, 5))
                .isEqualTo("Meets the minimum value");
    }

    @Test
    void aFullTruckLaterIsNamed() {
        Instance shop = shop(NORTH).withCapacity(25.0).toBuilder()
                .openOrders(List.of(new OpenOrder("Rice", 20, MONDAY.plusDays(7))))
                .build();

        assertThat(firstReason(shop, 9, 5)).isEqualTo("Early: no room on 2027-01-11");
    }

    private static Instance shop(Supplier supplier, PriceBreak... more) {
        PriceBreak[] prices =
                Stream.concat(Stream.of(new PriceBreak(0, 10)), Stream.of(more)).toArray(PriceBreak[]::new);
        return Instance.of(
                        0,
                        List.of(Item.of("Tea", 365, 1, 1), Item.of("Rice", 365, 1, 1)),
                        List.of(
                                Offer.of("Tea", "North", 0, prices),
                                Offer.of("Rice", "North", 0, new PriceBreak(0, 10))))
                .toBuilder()
                .suppliers(List.of(supplier))
                .build();
    }

    private static String firstReason(Instance shop, int first, int second) {
        PricedSchedule schedule = Replay.of(
                new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 14)),
                List.of(
                        new OrderLine(MONDAY, "Tea", "North", first),
                        new OrderLine(MONDAY, "Rice", "North", 14),
                        new OrderLine(MONDAY.plusDays(7), "Tea", "North", second)));
        Delivery delivery = schedule.deliveries().get(0);
        return new OrderReasons(schedule).of(delivery, delivery.lines().get(0));
    }
}
