package org.lotwise.demand;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * An item's history and forecast, with what the buyer has typed beside them.
 *
 * @param typedDemand in units a year; it sets the level in the forecast's place. Null if there is none
 * @param variation the one that plans use, which may be typed too
 */
@Internal
public record ItemForecast(
        String item,
        History history,
        Forecast forecast,
        @Nullable Double typedDemand,
        double variation) {

    /** The units a year that plans go by. */
    public double demand() {
        return typedDemand == null ? forecast.yearly() : typedDemand;
    }

    /** The units that plans expect on so many days, from a first one. */
    public double over(LocalDate first, long days) {
        return demand() * forecast.share(first, days);
    }
}
