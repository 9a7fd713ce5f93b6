package org.lotwise.schedule.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.OneItemShop.MONDAY;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Event;
import org.lotwise.model.Event.Kind;
import org.lotwise.model.Outlook;
import org.lotwise.schedule.OneItemShop;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;

/** Without an event, an order of flour is about 380 units. */
class EventReasonsTest {
    private static final LocalDate FEBRUARY = LocalDate.of(2027, 2, 1);

    @Test
    void aJobIsBoughtForAndNamed() {
        PricedSchedule schedule = plan(new Event(Kind.USE, "Flour", "", FEBRUARY, null, 900, 0, "Wedding"));

        assertThat(schedule.shortages()).isEmpty();
        assertThat(lineFor(schedule, "Covers the extra use from 2027-02-01: Wedding")
                        .quantity())
                .isGreaterThan(900);
    }

    /** 8% pays for keeping a unit 117 days more, at a quarter of its price a year. */
    @Test
    void aPriceRiseIsBoughtAheadOfAsFarAsItPays() {
        PricedSchedule schedule = plan(new Event(Kind.PRICE, "", "North", FEBRUARY, null, 0, 0.08, ""));
        PricedOrderLine line = lineFor(schedule, "Bought before the price rises on 2027-02-01");

        assertThat(line.orderDate()).isEqualTo("2027-01-29");
        assertThat(line.quantity()).isBetween(1170.0, 1170.0 + 450);
    }

    @Test
    void aPromotionIsUsedOnItsLastDay() {
        PricedSchedule schedule = plan(new Event(Kind.PRICE, "Flour", "North", null, FEBRUARY, 0, -0.1, ""));
        PricedOrderLine last = schedule.lines()
                .filter(line -> line.unitPrice() < 2)
                .reduce((earlier, later) -> later)
                .orElseThrow();

        assertThat(lineFor(schedule, "At the lower price that ends on 2027-02-01"))
                .isEqualTo(last);
        assertThat(last.orderDate()).isEqualTo(FEBRUARY);
        assertThat(last.quantity()).isGreaterThan(1400);
    }

    @Test
    void aHolidayIsStockedUpFor() {
        PricedSchedule schedule =
                plan(new Event(Kind.UNAVAILABLE, "", "North", FEBRUARY, FEBRUARY.plusDays(69), 0, 0, ""));

        assertThat(schedule.shortages()).isEmpty();
        assertThat(lineFor(schedule, "Lasts while the supplier cannot deliver, until 2027-04-11")
                        .delivery())
                .isBefore(FEBRUARY);
    }

    @Test
    void aPastEventChangesNothing() {
        LocalDate past = MONDAY.minusDays(1);

        assertThat(plan(
                                new Event(Kind.USE, "Flour", "", past, null, 900, 0, ""),
                                new Event(Kind.UNAVAILABLE, "", "North", null, past, 0, 0, ""),
                                new Event(Kind.PRICE, "", "North", null, past, 0, -0.5, ""))
                        .orderLines())
                .isEqualTo(plan().orderLines());
    }

    private static PricedSchedule plan(Event... events) {
        return OneItemShop.plan(OneItemShop.of(100, new Outlook(0.5, 0.0, List.of(events))), 112);
    }

    /** The last line with a reason. */
    private static PricedOrderLine lineFor(PricedSchedule schedule, String reason) {
        OrderReasons reasons = new OrderReasons(schedule);
        return schedule.deliveries().stream()
                .flatMap(delivery -> delivery.lines().stream()
                        .filter(line -> reasons.of(delivery, line).equals(reason)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
