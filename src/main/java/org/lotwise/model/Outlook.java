package org.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.demand.Forecast;

/**
 * What the dated orders assume about the weeks ahead, for all items.
 *
 * @param shortageRate what a unit short costs, as a share of the item's lowest price; null for the strict rules
 * @param variation the standard deviation of a week's use, as a share of that use; null if not given
 */
@Internal
public record Outlook(
        @Nullable Double shortageRate, @Nullable Double variation, List<Event> events) {
    public static final Outlook NONE = new Outlook(null, null, List.of());

    public Outlook {
        Require.positiveIfGiven("The shortage rate", shortageRate);
        Require.notNegative("The variation", variation == null ? 0 : variation);
        events = List.copyOf(events);
    }

    public double variationOf(Item item) {
        return variation(item.outlook().variation(), item.outlook().forecast(), variation);
    }

    /** An item's own; else what its history shows, once that says more than the figure for all; else that, or 0. */
    public static double variation(@Nullable Double own, @Nullable Forecast forecast, @Nullable Double variation) {
        if (own != null) {
            return own;
        }
        if (forecast != null && (variation == null || forecast.showsVariation())) {
            return forecast.variation();
        }
        return variation == null ? 0 : variation;
    }

    public Outlook withShortageRate(@Nullable Double other) {
        return new Outlook(other, variation, events);
    }

    public Outlook withVariation(@Nullable Double other) {
        return new Outlook(shortageRate, other, events);
    }

    public Outlook withEvents(List<Event> other) {
        return new Outlook(shortageRate, variation, other);
    }
}
