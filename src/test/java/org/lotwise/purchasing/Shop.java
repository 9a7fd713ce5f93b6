package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.List;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Order;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;

/** A made-up shop with round figures. A day uses 2 kg of beans, 10 cups, 1 tea and 4 l of milk. */
public final class Shop {
    public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

    public static final Instance INSTANCE = Instance.of(
                    5,
                    List.of(item("Beans", 2, 10), item("Cups", 10, 50), item("Tea", 1, 200), item("Milk", 4, 9)),
                    List.of(
                            offer("Beans", "North", 6, 3, new PriceBreak(0, 18), new PriceBreak(60, 16.8)),
                            offer("Cups", "North", 100, 3, new PriceBreak(0, 0.1)),
                            offer("Tea", "North", 1, 3, new PriceBreak(10, 4)),
                            offer("Milk", "South", 12, 1, new PriceBreak(0, 1))))
            .toBuilder()
            .currency("EUR")
            .buyerName("Corner café")
            .stockDate(MONDAY)
            .horizonDays(35)
            .suppliers(List.of(
                    new Supplier("North")
                            .toBuilder()
                                    .deliveryFee(15)
                                    .freeDeliveryFrom(500.0)
                                    .minimumOrderValue(100)
                                    .address("2 Mill Lane")
                                    .build(),
                    new Supplier("South")))
            .build();

    private Shop() {}

    public static Draft draft() {
        return Draft.of(INSTANCE);
    }

    public static Instance read(Draft draft) {
        return Review.of(draft)
                .forOrders()
                .orElseThrow(() -> new AssertionError(Review.of(draft).errors()));
    }

    /** 60 kg of beans and 100 cups, for Thursday. */
    public static Order unsent() {
        return new Order(
                "",
                "North",
                Order.Status.DRAFT,
                MONDAY.plusDays(3),
                List.of(new Order.Line("Beans", 60, 6, null), new Order.Line("Cups", 100, 100, null)));
    }

    public static OrderBook.Booked placed() {
        return OrderBook.placed(draft(), unsent(), new Terms(INSTANCE, MONDAY));
    }

    public static double stock(Draft draft, String item) {
        return read(draft).items().stream()
                .filter(its -> its.name().equals(item))
                .findFirst()
                .orElseThrow()
                .stock();
    }

    private static Item item(String name, double daily, double stock) {
        return Item.of(name, 365 * daily, 1, 1).toBuilder().stock(stock).build();
    }

    private static Offer offer(String item, String supplier, double pack, double lead, PriceBreak... prices) {
        return Offer.of(item, supplier, 0, prices).toBuilder()
                .packSize(pack)
                .leadTimeDays(lead)
                .build();
    }
}
