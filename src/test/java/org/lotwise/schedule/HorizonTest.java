package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.OneItemShop.MONDAY;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Outlook;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.solver.SolveMonitor;

class HorizonTest {
    private static final int SHOPS = Integer.getInteger("horizons", 6);

    /**
     * The first order of the default horizon is fixed, and the rest of a horizon twice as long is planned around it. That
     * may cost little more than planning the long one freely, as a share of the first order's goods. The strict rules
     * credit the last stock with its price alone, and so fit their orders to the horizon more.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void doublingTheHorizonChangesLittleInTheCostOfTheFirstOrders(boolean priced) {
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance shop = shop(new Random(seed * 7919L), priced);
            int days = Horizon.of(shop, MONDAY).days();
            Delivery first = OneItemShop.plan(shop, days).deliveries().get(0);
            ScheduleModel twice = OneItemShop.model(shop, Math.min(730, 2 * days));
            PricedSchedule free =
                    ScheduleOptimiser.DEFAULT.solve(twice, SolveMonitor.NONE).schedule();

            double regret = withFirst(shop, first, twice.horizon().days()) - free.totalCost();

            assertThat(regret).as("seed " + seed).isLessThan((priced ? 0.006 : 0.025) * first.goods());
        }
    }

    @Test
    void aTypedHorizonIsKeptAndTheUsualOneGrowsWithTheLeadTime() {
        Instance near = OneItemShop.of(100, Outlook.NONE);
        Instance far = near.toBuilder()
                .offers(List.of(
                        near.offers().get(0).toBuilder().leadTimeDays(200).build()))
                .build();

        assertThat(Horizon.of(near, MONDAY).days()).isEqualTo(182);
        assertThat(Horizon.of(far, MONDAY).days()).isGreaterThan(200 + 38);
        assertThat(Horizon.of(far.toBuilder().horizonDays(60).build(), MONDAY).days())
                .isEqualTo(60);
    }

    /** The least cost of a schedule that begins with a delivery, and has no line before it. */
    private static double withFirst(Instance shop, Delivery first, int days) {
        Instance drafted = shop.toBuilder()
                .openOrders(first.lines().stream()
                        .map(line -> new OpenOrder(line.item().name(), line.quantity(), line.delivery()))
                        .toList())
                .build()
                .withOutlook(shop.outlook()
                        .withEvents(
                                List.of(new Event(Event.Kind.UNAVAILABLE, "", "North", null, first.date(), 0, 0, ""))));
        List<OrderLine> lines = Stream.concat(
                        first.lines().stream().map(PricedOrderLine::line),
                        OneItemShop.plan(drafted, days).orderLines().stream())
                .toList();
        PricedSchedule whole = Replay.of(OneItemShop.model(shop, days), lines);
        assertThat(whole.breaches()).isEmpty();
        return whole.totalCost();
    }

    /** One or two items from a weekly supplier, with lead times up to 200 days and orders that last up to half a year. */
    private static Instance shop(Random random, boolean priced) {
        int lead = List.of(3, 30, 90, 150, 200).get(random.nextInt(5));
        List<Item> items = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        double holding = 0;
        for (int i = random.nextInt(2); i >= 0; i--) {
            double demand = 500 + random.nextInt(4000);
            double price = 2 + random.nextInt(40);
            double pack = Math.ceil(demand / 60);
            holding += demand * price / 4;
            items.add(Item.of("P" + i, demand, 1, price / 4).toBuilder()
                    .stock(Math.ceil(demand / 365 * (lead + 7 + random.nextInt(14))))
                    .build());
            PriceBreak[] prices = Stream.of(
                            new PriceBreak(0, price), new PriceBreak(pack * (4 + random.nextInt(16)), 0.98 * price))
                    .limit(1 + random.nextInt(2))
                    .toArray(PriceBreak[]::new);
            offers.add(Offer.of("P" + i, "North", 2, prices).toBuilder()
                    .leadTimeDays(lead)
                    .packSize(pack)
                    .build());
        }
        double years = (20 + random.nextInt(160)) / 365.0;
        return Instance.of(Math.ceil(holding * years * years / 2), items, offers).toBuilder()
                .suppliers(List.of(new Supplier("North")
                        .toBuilder().deliveryDays(Set.of(DayOfWeek.THURSDAY)).build()))
                .build()
                .withOutlook(priced ? new Outlook(1.0, 0.3, List.of()) : Outlook.NONE);
    }
}
