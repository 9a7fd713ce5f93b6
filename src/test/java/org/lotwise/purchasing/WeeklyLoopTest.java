package org.lotwise.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Order;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Review;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.solver.SolveMonitor;

class WeeklyLoopTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
    private static final int WEEKS = 52;

    /** With -Dyears=N it follows N shops, and prints how much dearer each year is. */
    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("years", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aYearOfWeeklyPlanningNeverRunsOutAndCostsLittleMoreThanPlanningOnce(long seed) {
        Instance shop = shop(new Random(seed));
        ScheduleModel year = new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 7 * WEEKS));
        Draft draft = Draft.of(shop);
        List<OrderLine> sent = new ArrayList<>();

        for (int week = 0; week < WEEKS; week++) {
            LocalDate today = MONDAY.plusWeeks(week);
            for (Order order : OrderRows.orders(draft).stream()
                    .filter(its -> ThisWeek.isLate(its, today))
                    .sorted(Comparator.comparing(Order::due))
                    .toList()) {
                List<Double> all =
                        order.lines().stream().map(Order.Line::quantity).toList();
                draft = OrderBook.received(draft, order, new Receipt(order.due(), all, Optional.empty(), false))
                        .draft();
            }
            draft = StockBook.rolledForward(draft, today);
            PricedSchedule schedule = plan(instance(draft), today, Math.min(shop.horizonDays(), 7 * (WEEKS - week)))
                    .result()
                    .schedule();
            draft = SuggestedLines.remembered(draft, schedule);
            for (Delivery delivery : ThisWeek.deliveries(schedule)) {
                draft = OrderBook.placed(draft, Terms.suggestion(delivery), new Terms(instance(draft), today))
                        .draft();
                delivery.lines().forEach(line -> sent.add(line.line()));
            }
        }

        PricedSchedule followed = Replay.of(year, sent);
        double dearer = followed.totalCost()
                        / ScheduleOptimiser.DEFAULT
                                .solve(year, SolveMonitor.NONE)
                                .schedule()
                                .totalCost()
                - 1;
        if (Integer.getInteger("years") != null) {
            System.out.printf(Locale.ROOT, "Shop %d: %.3f%% dearer%n", seed, 100 * dearer);
        }
        assertThat(followed.shortages()).isEmpty();
        assertThat(followed.breaches()).isEmpty();
        assertThat(dearer).isLessThan(0.003);
    }

    @Test
    void aSmallSavingMovesNoNearOrderAndALargeOneSaysWhatMoved() {
        Instance shop = shop(new Random(1));
        PricedSchedule first = plan(shop, MONDAY, 56).result().schedule();
        OrderLine next = first.orderLines().get(0);
        Instance remembered = instance(SuggestedLines.remembered(Draft.of(shop), first));

        Replanning slightly = plan(withRival(remembered, next, 0.9999), MONDAY, 56);
        Replanning much = plan(withRival(remembered, next, 0.5), MONDAY, 56);

        assertThat(slightly.unchanged()).isTrue();
        assertThat(MovedOrders.of(slightly)).startsWith("The orders of the next two weeks are as they were");
        assertThat(MovedOrders.of(much)).contains("which saves", next.item() + " is dropped");
    }

    @Test
    void anItemThatIsPutOffSaysWhenItComes() {
        Draft stocked = StockBook.counted(Draft.of(shop(new Random(1))), Map.of("Item 1", 0.0), MONDAY);
        Instance empty = instance(stocked);
        Draft draft = SuggestedLines.remembered(
                stocked, plan(empty, MONDAY, 56).result().schedule());
        double monthsUse = empty.items().stream()
                        .filter(item -> item.name().equals("Item 1"))
                        .findFirst()
                        .orElseThrow()
                        .demand()
                / 12;

        Replanning again = plan(instance(StockBook.counted(draft, Map.of("Item 1", monthsUse), MONDAY)), MONDAY, 56);

        assertThat(MovedOrders.of(again)).contains("Item 1 is dropped; it next comes on ");
    }

    @Test
    void lessStockThanExpectedIsMadeUpWithoutRunningOut() {
        Draft stocked = StockBook.counted(Draft.of(shop(new Random(1))), Map.of("Item 1", 400.0), MONDAY);
        Draft draft = SuggestedLines.remembered(
                stocked, plan(instance(stocked), MONDAY, 56).result().schedule());
        Replanning again = plan(instance(StockBook.counted(draft, Map.of("Item 1", 30.0), MONDAY)), MONDAY, 56);
        assertThat(again.result().schedule().feasible()).isTrue();
        assertThat(MovedOrders.of(again)).contains("Item 1 is new");
    }

    private static Replanning plan(Instance instance, LocalDate today, int days) {
        return Replanning.of(
                new ScheduleModel(instance, Scenario.AS_ENTERED, new Horizon(today, days)),
                SuggestedLines.of(instance),
                ScheduleOptimiser.DEFAULT,
                SolveMonitor.NONE);
    }

    /** With a supplier like the line's own, who sells everything at a multiple of its prices. */
    private static Instance withRival(Instance shop, OrderLine line, double factor) {
        Supplier own = shop.suppliers().stream()
                .filter(its -> its.name().equals(line.supplier()))
                .findFirst()
                .orElseThrow();
        Stream<Offer> copies = shop.offers().stream()
                .filter(offer -> offer.supplier().equals(own.name()))
                .map(offer -> offer.toBuilder()
                        .supplier("Rival")
                        .prices(offer.prices().stream()
                                .map(step -> new PriceBreak(step.from(), step.price() * factor))
                                .toList())
                        .build());
        return shop.toBuilder()
                .suppliers(Stream.concat(
                                shop.suppliers().stream(),
                                Stream.of(own.toBuilder().name("Rival").build()))
                        .toList())
                .offers(Stream.concat(shop.offers().stream(), copies).toList())
                .build();
    }

    private static Instance instance(Draft draft) {
        return Review.of(draft).forOrders().orElseThrow();
    }

    /** Three items, one with a season, from two suppliers who each come once a week. */
    private static Instance shop(Random random) {
        List<Item> items = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        for (int at = 0; at < 3; at++) {
            double demand = 600 + random.nextInt(900);
            double price = 4 + random.nextInt(12);
            items.add(Item.of("Item " + at, demand, 1, 0.3 * price).toBuilder()
                    .stock(Math.ceil(demand / 30))
                    .safetyStock(5)
                    .season(at == 0 ? List.of(1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 2.0, 1.0, 1.0, 1.0, 2.0) : List.of())
                    .build());
            for (String supplier : at == 0 ? List.of("North", "South") : List.of(at == 1 ? "North" : "South")) {
                offers.add(Offer.of(
                                "Item " + at,
                                supplier,
                                2,
                                new PriceBreak(0, price),
                                new PriceBreak(96, price * (0.97 + 0.02 * random.nextDouble())))
                        .toBuilder()
                        .packSize(24)
                        .leadTimeDays(2 + random.nextInt(4))
                        .build());
            }
        }
        return Instance.of(5, items, offers).toBuilder()
                .stockDate(MONDAY)
                .capacity(400.0)
                .suppliers(List.of(
                        new Supplier("North")
                                .toBuilder()
                                        .deliveryFee(15)
                                        .freeDeliveryFrom(1500.0)
                                        .deliveryDays(Set.of(DayOfWeek.TUESDAY))
                                        .build(),
                        new Supplier("South")
                                .toBuilder()
                                        .deliveryFee(10)
                                        .minimumOrderValue(200)
                                        .deliveryDays(Set.of(DayOfWeek.THURSDAY))
                                        .build()))
                .build();
    }
}
