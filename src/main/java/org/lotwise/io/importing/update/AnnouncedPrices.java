package org.lotwise.io.importing.update;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.LastingPrices;

/** Knows a list without dates for the price change that the buyer has entered as coming, so that it is not counted twice. */
final class AnnouncedPrices {
    private static final MathContext DIGITS = new MathContext(10);

    private AnnouncedPrices() {}

    /** The import, with each price that moves by about as much as was announced turned into an event of that date. */
    static Draft dated(Draft open, Draft imported, LocalDate today) {
        List<Row> announced = LastingPrices.coming(open, today);
        if (announced.isEmpty()) {
            return imported;
        }
        Map<OfferKey, List<Row>> old = byOffer(open);
        List<Row> breaks = new ArrayList<>();
        List<Row> events = new ArrayList<>(imported.rows(Table.EVENTS));
        byOffer(imported).forEach((offer, listed) -> {
            List<Row> before = old.getOrDefault(offer, List.of());
            double change = firstPrice(listed) / firstPrice(before) - 1;
            announced.stream()
                    .filter(event -> LastingPrices.concerns(event, offer)
                            && Math.abs(change / event.number(Field.EVENT_CHANGE) - 1) <= 0.5)
                    .findFirst()
                    .ifPresentOrElse(
                            event -> {
                                breaks.addAll(before);
                                events.add(event.with(Field.EVENT_ITEM, offer.item())
                                        .with(Field.EVENT_SUPPLIER, offer.supplier())
                                        .with(Field.EVENT_CHANGE, new BigDecimal(change, DIGITS).doubleValue()));
                            },
                            () -> breaks.addAll(listed));
        });
        return imported.withRows(Table.BREAKS, breaks).withRows(Table.EVENTS, events);
    }

    private static Map<OfferKey, List<Row>> byOffer(Draft draft) {
        return draft.rows(Table.BREAKS).stream()
                .collect(Collectors.groupingBy(Row::offerKey, LinkedHashMap::new, Collectors.toList()));
    }

    private static double firstPrice(List<Row> breaks) {
        return breaks.stream()
                .min(Comparator.comparingDouble(step -> step.number(Field.FROM)))
                .map(step -> step.number(Field.PRICE))
                .orElse(Double.NaN);
    }
}
