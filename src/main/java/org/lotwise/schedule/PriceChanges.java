package org.lotwise.schedule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;

/** The price rises and promotions among an instance's events. They go by the order date, and several multiply. */
public final class PriceChanges {
    /** Enough for any price, and few enough that 8% on 2.50 is 2.70 to the last digit. */
    private static final MathContext DIGITS = new MathContext(12);

    private final List<Event> events;

    public PriceChanges(Instance instance) {
        events = instance.outlook().events().stream()
                .filter(event -> event.kind() == Event.Kind.PRICE && event.change() != 0)
                .toList();
    }

    /** Those that concern an offer. */
    public List<Event> of(Offer offer) {
        return events.isEmpty()
                ? events
                : events.stream().filter(event -> event.concerns(offer)).toList();
    }

    /** By what an offer's listed prices are multiplied for an order on a date. */
    public double factor(Offer offer, LocalDate orderDate) {
        double factor = 1;
        for (Event event : events) {
            factor *= event.holdsOn(orderDate) && event.concerns(offer) ? 1 + event.change() : 1;
        }
        return factor;
    }

    /** A listed offer, with the prices that hold for an order on a date. */
    public Offer on(Offer offer, LocalDate orderDate) {
        double factor = factor(offer, orderDate);
        return factor == 1
                ? offer
                : offer.toBuilder()
                        .prices(offer.prices().stream()
                                .map(step -> new PriceBreak(
                                        step.from(), new BigDecimal(step.price() * factor, DIGITS).doubleValue()))
                                .toList())
                        .build();
    }
}
