package org.lotwise.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * The last time that an item was really counted, kept while its stock is an estimate. The next count then shows what
 * was used.
 *
 * @param countedOn null while the item's stock is that count itself
 * @param receivedSinceCount the units that have come in since
 */
@Internal
public record LastCount(@Nullable LocalDate countedOn, double countedStock, double receivedSinceCount) {
    public static final LastCount NONE = new LastCount(null, 0, 0);
}
