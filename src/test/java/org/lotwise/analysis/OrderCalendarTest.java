package org.lotwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.RandomInstances;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.io.Sample;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;

class OrderCalendarTest {
    private static final LocalDate START = LocalDate.of(2027, 1, 4);

    private static OrderCalendar calendar(Instance instance, int days) {
        SolveResult result = SolverOptions.DEFAULT.solver().solve(CostModel.of(instance, Scenario.AS_ENTERED));
        return OrderCalendar.of(result.model(), result.plan(), START, days);
    }

    private static Instance oneItem(double demand, PriceBreak... prices) {
        return Instance.of(10, List.of(Item.of("Tea", demand, 1, 2)), List.of(Offer.of("Tea", "North", 0, prices)));
    }

    @Property(tries = 150, seed = "20140")
    void replayedDayByDayStockNeverRunsOutNorDrifts(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = RandomInstances.of(
                seed,
                3,
                Arrays.stream(RandomInstances.Trait.values())
                        .filter(trait -> random.nextInt(4) == 0)
                        .collect(Collectors.toSet()));
        OrderCalendar calendar;
        try {
            calendar = calendar(instance, 1 + random.nextInt(800));
        } catch (NoPlanException | InputException e) {
            Assume.that(false);
            return;
        }
        calendar.plan().lines().forEach(line -> replay(calendar, line));
        for (OrderCalendar.Delivery delivery : calendar.deliveries()) {
            double volume = delivery.lines().stream()
                    .mapToDouble(line -> line.quantity() * line.item().volume())
                    .sum();
            double amount = delivery.lines().stream()
                    .mapToDouble(OrderCalendar.Line::amount)
                    .sum();
            assertThat(delivery.warning().contains("over capacity"))
                    .isEqualTo(volume > calendar.model().capacity() * (1 + 1e-9));
            assertThat(delivery.warning().contains("over budget"))
                    .isEqualTo(amount > calendar.model().budget() * (1 + 1e-9));
        }
    }

    private static void replay(OrderCalendar calendar, PricedLine planned) {
        Map<LocalDate, List<OrderCalendar.Line>> arrivals = calendar.deliveries().stream()
                .flatMap(delivery -> delivery.lines().stream())
                .filter(line -> line.item().equals(planned.item()))
                .collect(Collectors.groupingBy(OrderCalendar.Line::deliveryDate));
        double daily = planned.item().demand() / 365;
        double reached = planned.piece().priceBreak().from();
        // Only a break at a fraction of a unit can force a surplus beyond the rounding of one unit.
        double mostStock = planned.quantity() + daily + 1 + (reached == Math.rint(reached) ? 0 : Math.ceil(reached));
        long delivered = 0;
        for (int day = 0; day < calendar.days(); day++) {
            for (OrderCalendar.Line line : arrivals.getOrDefault(START.plusDays(day), List.of())) {
                assertThat((double) line.quantity()).isGreaterThanOrEqualTo(Math.max(1, reached));
                assertThat(line.orderDate()).isEqualTo(line.deliveryDate().minusDays((long)
                        Math.ceil(line.offer().leadTimeDays())));
                delivered += line.quantity();
            }
            assertThat(delivered - daily * day)
                    .as("morning stock on day %d", day)
                    .isLessThanOrEqualTo(mostStock * (1 + 1e-9));
            assertThat(delivered - daily * (day + 1))
                    .as("evening stock on day %d", day)
                    .isGreaterThanOrEqualTo(-1e-6 - 1e-11 * delivered);
        }
    }

    @Test
    void aPlanInWholeDaysAndUnitsCostsWhatTheModelSays() {
        OrderCalendar calendar = calendar(oneItem(3650, new PriceBreak(0, 5)).withCycleStepDays(7.0), 365);

        assertThat(calendar.deliveries())
                .extracting(delivery -> delivery.date().getDayOfWeek())
                .containsOnly(DayOfWeek.MONDAY);
        assertThat(calendar.yearlyCosts().total()).isCloseTo(calendar.plan().totalCost(), within(1e-6));
    }

    @Test
    void aBreakAtHalfAUnitIsKeptBySkippingAnOrderNowAndThen() {
        OrderCalendar calendar = calendar(
                oneItem(10, new PriceBreak(0, 50), new PriceBreak(1.5, 5)).withCapacity(1.5), 3650);

        assertThat(calendar.deliveries())
                .allMatch(delivery -> delivery.lines().get(0).quantity() == 2
                        && delivery.warning().equals("Load 0.5 over capacity"));
        assertThat(calendar.deliveries().size() * 2).isBetween(100, 102);
    }

    @Test
    void theSuggestedCapacityLeavesRoomForRounding() {
        Instance bakery = Sample.BAKERY.instance();
        double suggested = calendar(bakery, 365).capacityWithRoom().orElseThrow();

        assertThat(calendar(bakery.withCapacity(suggested), 3650).deliveries())
                .allMatch(delivery -> delivery.volume() <= bakery.capacity());
    }

    @Test
    void roundingUpIntoADearerBreakIsPricedAndSaid() {
        OrderCalendar.Delivery first = calendar(oneItem(1000, new PriceBreak(0, 5), new PriceBreak(50, 6)), 30)
                .deliveries()
                .get(0);

        assertThat(first.amount()).isEqualTo(300);
        assertThat(first.warning()).contains("dearer price for \"Tea\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2027", "2027-02-30", "tomorrow", "0027-01-01"})
    void aDateThatIsAmbiguousOrNoneIsRefused(String text) {
        assertThatThrownBy(() -> Dates.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(text, "year, month and day");
    }
}
