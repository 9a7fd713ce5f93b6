package org.lotwise.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Discount;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.Outlook;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Purchasing;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;

/** Random shops that are small enough for a brute force, with every term of the dated model. */
public final class TinyShops {
    /** A Thursday, so that a week has a weekend and a change of month in it. */
    public static final LocalDate START = LocalDate.of(2027, 1, 28);

    private static final List<Double> PACKS = List.of(1.0, 1.5, 2.0, 2.125, 3.0, 4.0);

    private TinyShops() {}

    public static Instance of(Random random) {
        List<Supplier> suppliers = IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(i -> supplier("S" + i, random))
                .collect(Collectors.toList());
        List<Item> items = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        List<OpenOrder> open = new ArrayList<>();
        suppliers.add(new Supplier("Barred").toBuilder().excluded(true).build());
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            String name = "P" + i;
            int always = random.nextInt(suppliers.size() - 1);
            for (int s = 0; s < suppliers.size(); s++) {
                if (s == always || random.nextBoolean()) {
                    offers.add(offer(name, suppliers.get(s).name(), random));
                }
            }
            items.add(item(name, random).toBuilder()
                    .supplier(random.nextInt(6) == 0 ? "S" + always : "")
                    .build());
            if (random.nextInt(4) == 0) {
                open.add(new OpenOrder(name, 1 + random.nextInt(5), START.plusDays(random.nextInt(8) - 1)));
            }
        }
        return Instance.of(
                        random.nextInt(3) * 2,
                        items.stream()
                                .map(item -> item.toBuilder().supplier("").build())
                                .toList(),
                        offers)
                .toBuilder()
                .suppliers(suppliers)
                .items(items)
                .openOrders(open)
                .capacity(random.nextInt(3) == 0 ? 4.0 + random.nextInt(14) : null)
                .budget(random.nextInt(4) == 0 ? 15.0 + random.nextInt(40) : null)
                .deliveryDays(days(random, 5))
                .closedDates(random.nextInt(3) == 0 ? List.of(START.plusDays(random.nextInt(6))) : List.of())
                .startDate(START)
                .horizonDays(4 + random.nextInt(5))
                .build();
    }

    /** Likewise with events, a draft or order days, and mostly with priced shortages. */
    public static Instance eventful(Random random) {
        Instance shop = of(random);
        List<Event> events = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            Offer offer = shop.offers().get(random.nextInt(shop.offers().size()));
            LocalDate from = START.plusDays(random.nextInt(7) - 1);
            LocalDate to = from.plusDays(random.nextInt(3));
            String item = random.nextBoolean() ? offer.item() : "";
            events.add(
                    switch (random.nextInt(4)) {
                        case 0 -> new Event(Event.Kind.USE, offer.item(), "", from, to, 1 + random.nextInt(5), 0, "");
                        case 1 -> new Event(Event.Kind.UNAVAILABLE, item, offer.supplier(), from, to, 0, 0, "");
                        case 2 -> new Event(Event.Kind.PRICE, item, offer.supplier(), from, null, 0, 0.15, "");
                        default -> new Event(Event.Kind.PRICE, item, offer.supplier(), from, to, 0, -0.1, "");
                    });
        }
        Order draft = new Order(
                "",
                "S0",
                Order.Status.DRAFT,
                START.plusDays(random.nextInt(4)),
                List.of(new Order.Line("P1", 1 + random.nextInt(4), 1, 3.0)));
        Double rate = random.nextInt(5) == 0 ? null : List.of(0.2, 1.0, 3.0).get(random.nextInt(3));
        // Stock that is free to keep would be bought against variation far beyond what a brute force tries.
        boolean keptFree = shop.items().stream()
                .anyMatch(item ->
                        item.holdingCost().nominal() + item.holdingRate().nominal() == 0);
        return shop.withOutlook(new Outlook(rate, keptFree ? 0 : random.nextInt(3) * 0.35, events))
                .withPurchasing(Purchasing.NONE
                        .withOrderDays(random.nextInt(4) == 0 ? days(random, 3) : Set.of())
                        .withOrders(random.nextInt(4) == 0 ? List.of(draft) : List.of()));
    }

    private static Supplier supplier(String name, Random random) {
        return new Supplier(
                name,
                random.nextInt(3) * 2.5,
                random.nextInt(3) == 0 ? 10.0 + random.nextInt(25) : null,
                random.nextInt(3) == 0 ? 5 + random.nextInt(20) : 0,
                days(random, 4),
                false,
                "");
    }

    private static Item item(String name, Random random) {
        return Item.of(name, 200 + random.nextInt(500), random.nextInt(4) * 0.5, random.nextInt(3) * 60).toBuilder()
                .holdingRate(new UncertainCost(
                        random.nextInt(3) * 8, random.nextBoolean() ? null : new Trapezoid(4, 8, 12, 30)))
                .maxCycleDays(random.nextInt(3) == 0 ? 2.5 + random.nextInt(7) : null)
                .stock(random.nextInt(3) * random.nextInt(5))
                .safetyStock(random.nextInt(3) == 0 ? 1.5 : 0)
                .season(
                        random.nextInt(4) == 0
                                ? IntStream.range(0, 12)
                                        .mapToObj(month -> month < 2 ? random.nextInt(4) : 2.0)
                                        .toList()
                                : List.of())
                .build();
    }

    private static Offer offer(String item, String supplier, Random random) {
        List<PriceBreak> prices = new ArrayList<>();
        double from = random.nextInt(3) == 0 ? 1 + random.nextInt(5) : 0;
        double price = 3 + random.nextInt(20) / 10.0;
        for (int tier = random.nextInt(3); tier >= 0; tier--) {
            prices.add(new PriceBreak(from, price));
            from += 2 + random.nextInt(5);
            price *= random.nextInt(6) == 0 ? 1.1 : 0.85;
        }
        return new Offer(
                item,
                supplier,
                UncertainCost.of(random.nextInt(3)),
                prices,
                random.nextInt(3) == 0 ? Discount.INCREMENTAL : Discount.ALL_UNITS,
                random.nextInt(4) * 0.6,
                PACKS.get(random.nextInt(PACKS.size())),
                "");
    }

    private static Set<DayOfWeek> days(Random random, int count) {
        return random.ints(1, 8).distinct().limit(count).mapToObj(DayOfWeek::of).collect(Collectors.toSet());
    }
}
