package org.lotwise.purchasing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lotwise.model.Event;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Money;
import org.lotwise.text.WrittenDate;

/** Price changes that have no end. Once begun, they belong in the price list, and no longer among the events. */
public final class LastingPrices {
    /** Rounding a cheaper pack to whole coins would change its price by more than half a percent. */
    private static final int FEWEST_COINS = 100;

    private LastingPrices() {}

    public static List<Row> begun(Draft draft, LocalDate today) {
        return starting(draft, from -> !from.isAfter(today));
    }

    public static List<Row> coming(Draft draft, LocalDate today) {
        return starting(draft, today::isBefore);
    }

    public static boolean concerns(Row event, OfferKey offer) {
        return List.of("", offer.item()).contains(event.get(Field.EVENT_ITEM))
                && List.of("", offer.supplier()).contains(event.get(Field.EVENT_SUPPLIER));
    }

    private static List<Row> starting(Draft draft, Predicate<LocalDate> when) {
        return draft.rows(Table.EVENTS).stream()
                .filter(event -> event.get(Field.EVENT_KIND).equalsIgnoreCase(Event.Kind.PRICE.id())
                        && event.get(Field.EVENT_TO).isEmpty()
                        && event.number(Field.EVENT_CHANGE) > -1
                        && event.number(Field.EVENT_CHANGE) <= Row.LARGEST
                        && !(event.get(Field.EVENT_ITEM) + event.get(Field.EVENT_SUPPLIER)).isEmpty()
                        && WrittenDate.parse(event.get(Field.EVENT_FROM))
                                .filter(when)
                                .isPresent())
                .toList();
    }

    /** With them in the prices, and gone from the events. */
    public static Draft folded(Draft draft, LocalDate today) {
        List<Row> begun = begun(draft, today);
        Map<OfferKey, Double> packs = new HashMap<>();
        draft.rows(Table.OFFERS).stream()
                .filter(offer -> offer.number(Field.PACK_SIZE) > 0)
                .forEach(offer -> packs.put(offer.offerKey(), offer.number(Field.PACK_SIZE)));
        return draft.withRows(
                        Table.BREAKS,
                        draft.rows(Table.BREAKS).stream()
                                .map(step -> changed(
                                        step,
                                        begun,
                                        packs.getOrDefault(step.offerKey(), 1.0),
                                        draft.settings().get(Field.CURRENCY)))
                                .toList())
                .withRows(
                        Table.EVENTS,
                        draft.rows(Table.EVENTS).stream()
                                .filter(event -> !begun.contains(event))
                                .toList());
    }

    /** A unit's price after a change by a percentage, such that a pack costs whole coins, as in a supplier's new list. */
    static double rounded(double unitPrice, double packSize, String currency) {
        double coin = Math.pow(10, -Money.decimals(currency));
        double coins = unitPrice * packSize / coin;
        return coins < FEWEST_COINS ? unitPrice : (double) Math.round(coins + 1e-9) * coin / packSize;
    }

    private static Row changed(Row step, List<Row> events, double packSize, String currency) {
        double factor = events.stream()
                .filter(event -> concerns(event, step.offerKey()))
                .mapToDouble(event -> 1 + event.number(Field.EVENT_CHANGE))
                .reduce(1, (one, other) -> one * other);
        double price = step.number(Field.PRICE) * factor;
        return factor == 1 || !Double.isFinite(price)
                ? step
                : step.with(
                        Field.PRICE,
                        new BigDecimal(rounded(price, packSize, currency), new MathContext(12)).doubleValue());
    }
}
