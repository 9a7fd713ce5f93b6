package org.lotwise.model;

import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.History;

/**
 * Where one item departs from the {@link Outlook} for all.
 *
 * @param shortageCost of one unit; null to go by the shortage rate
 * @param variation the standard deviation of a week's use, as a share of that use; null if not given
 * @param alwaysStocked whether to buy it even where running out would be cheaper
 * @param history what was used; null if not given
 * @param forecast what the review has learnt from that history; null without one
 */
@Internal
public record ItemOutlook(
        @Nullable Double shortageCost,
        @Nullable Double variation,
        boolean alwaysStocked,
        @Nullable History history,
        @Nullable Forecast forecast) {
    public static final ItemOutlook NONE = new ItemOutlook(null, null, false);

    public ItemOutlook {
        Require.notNegative("A shortage cost", shortageCost == null ? 0 : shortageCost);
        Require.notNegative("An item's variation", variation == null ? 0 : variation);
    }

    /** Without a history. */
    public ItemOutlook(@Nullable Double shortageCost, @Nullable Double variation, boolean alwaysStocked) {
        this(shortageCost, variation, alwaysStocked, null, null);
    }
}
