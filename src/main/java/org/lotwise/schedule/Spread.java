package org.lotwise.schedule;

import java.util.List;
import org.lotwise.cost.Days;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;

/**
 * How far an item's use over a run of days strays from the plan.
 *
 * @param variation of a week
 * @param nearMargin the share by which the deviation is raised at the start; it falls to none at the exposure
 * @param countVariation of a week, from whole units alone
 * @param exposureDays the longest run that matters, since by then the buyer has made up for a surprise
 */
record Spread(double variation, double nearMargin, double countVariation, int exposureDays) {
    private static final double WEEK = 7;

    /** The deviation of use grows with this power of the days; it would be 0.5 if days were independent. */
    private static final double GROWTH = 0.6;

    /**
     * A shelf is mostly low because use has been high, and that tends to last. A forecast follows it and a typed demand
     * does not: on real sales the coming week then lost twice what was expected. A margin above the power of growth would
     * make the deviation fall with the days.
     */
    private static final double NEAR_MARGIN = 0.6;

    static Spread of(ItemUse use, List<Offer> offers, int exposureDays) {
        Item item = use.item();
        boolean typed = item.outlook().forecast() == null;
        boolean general = typed && item.outlook().variation() == null && use.variation() > 0;
        boolean whole = offers.stream().allMatch(offer -> offer.packSize() == Math.rint(offer.packSize()));
        // The figure for all items is too low for one of which a share m of the weeks use a unit, and the others none.
        double m = WEEK * use.yearly() / Days.PER_YEAR;
        double count = general && whole && m > 0 && m < 1 ? Math.sqrt((1 - m) / m) : 0;
        return new Spread(
                use.variation(), typed ? NEAR_MARGIN : 0, Math.min(ItemUse.MOST_VARIATION, count), exposureDays);
    }

    /** The standard deviation of so many days' use, up to the exposure, as a share of that use. */
    double over(int days) {
        double margin = nearMargin * (exposureDays - days) / exposureDays;
        return Math.max(
                variation * StrictMath.pow(days / WEEK, GROWTH - 1) * (1 + margin),
                countVariation / Math.sqrt(days / WEEK));
    }
}
