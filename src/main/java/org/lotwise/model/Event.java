package org.lotwise.model;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * Something that is known to be coming up. Its dates are inclusive.
 *
 * @param item "" for all of the supplier's items
 * @param supplier "" for all of the item's suppliers
 * @param from null for "already"
 * @param to null for "from then on"; extra use without one is all on its first day
 * @param quantity the units of extra use
 * @param change of the price, as a share of it: 0.08 or -0.1
 * @param note the buyer's own words; may be empty
 */
@Internal
public record Event(
        Kind kind,
        String item,
        String supplier,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        double quantity,
        double change,
        String note) {
    /** What happens. */
    public enum Kind {
        /** Use on top of the usual, spread over the days. */
        USE,
        /** Nothing is delivered on these days. */
        UNAVAILABLE,
        /** Orders that are sent on these days have another price. */
        PRICE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Event {
        Require.notNegative("An event's quantity", quantity);
        Require.that(change > -1 && Double.isFinite(change), "A change of price", "above -1", change);
        Require.that(
                from == null || to == null || !to.isBefore(from), "An event's end", "on or after its start", "" + to);
        Require.that(kind != Kind.USE || (from != null && !item.isEmpty()), "Extra use", "of an item, on a date", item);
    }

    /** The last day on which it holds; null if it has no end. */
    public @Nullable LocalDate lastDay() {
        return to == null && kind == Kind.USE ? from : to;
    }

    public boolean holdsOn(LocalDate day) {
        LocalDate last = lastDay();
        return (from == null || !day.isBefore(from)) && (last == null || !day.isAfter(last));
    }

    public boolean concerns(Offer offer) {
        return (item.isEmpty() || item.equals(offer.item()))
                && (supplier.isEmpty() || supplier.equals(offer.supplier()));
    }
}
