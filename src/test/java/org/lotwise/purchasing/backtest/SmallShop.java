package org.lotwise.purchasing.backtest;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lotwise.demand.History;
import org.lotwise.demand.MadeUpSales;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Table;

/** Made-up shops that are quick to try: each item costs 10, or 9 from 100, and one supplier comes on Wednesdays. */
public final class SmallShop {
    private SmallShop() {}

    /** Two items with so many weeks of daily sales. */
    public static Draft ofWeeks(int weeks) {
        MadeUpSales sales = new MadeUpSales(5);
        return of(sales.daily(7 * weeks, day -> 6), sales.daily(7 * weeks, day -> 1.5));
    }

    public static Draft of(History... histories) {
        List<Item> items = IntStream.range(0, histories.length)
                .mapToObj(at -> Item.of("Item " + at, 1, 1, 3.65))
                .toList();
        List<Offer> offers = items.stream()
                .map(item -> Offer.of(item.name(), "Mill", 1, new PriceBreak(0, 10), new PriceBreak(100, 9)).toBuilder()
                        .leadTimeDays(2)
                        .packSize(5)
                        .build())
                .toList();
        Draft draft = Draft.of(Instance.of(2, items, offers).toBuilder()
                .suppliers(List.of(new Supplier("Mill")
                        .toBuilder()
                                .deliveryFee(7)
                                .freeDeliveryFrom(1000.0)
                                .deliveryDays(Set.of(DayOfWeek.WEDNESDAY))
                                .build()))
                .build());
        return draft.withRows(
                Table.ITEMS,
                IntStream.range(0, histories.length)
                        .mapToObj(
                                at -> HistoryCells.with(draft.rows(Table.ITEMS).get(at), histories[at])
                                        .with(Field.DEMAND, ""))
                        .toList());
    }

    /** With a cell of every item filled in. */
    public static Draft with(Draft shop, Field field, String text) {
        return shop.withRows(
                field.table(),
                shop.rows(field.table()).stream()
                        .map(row -> row.with(field, text))
                        .toList());
    }
}
