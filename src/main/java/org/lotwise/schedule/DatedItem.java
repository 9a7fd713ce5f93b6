package org.lotwise.schedule;

import java.util.List;
import java.util.Map;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;

/**
 * An item over a horizon, under a scenario.
 *
 * @param offers those that may be used
 * @param lowestPrice in those offers; it values the stock
 * @param holding the cost of keeping a unit for a year
 * @param openingStock on the first morning, before any delivery
 * @param arrivals the units of open orders, by day
 * @param firstDay on which an offer can deliver; the horizon's length if none can
 */
public record DatedItem(
        Item item,
        Horizon horizon,
        List<Offer> offers,
        double lowestPrice,
        double holding,
        double openingStock,
        Map<Integer, Double> arrivals,
        int firstDay) {
    /** Stock may miss a rule by so many units. */
    public static final double TOLERANCE = 1e-6;

    /** Any longer shelf life is as good as none, and would leave the calendar. */
    private static final double LONGEST_SHELF_LIFE = 1e8;

    public double use(int day) {
        return Usage.on(item, horizon.date(day));
    }

    public double arriving(int day) {
        return arrivals.getOrDefault(day, 0.0);
    }

    /** The most morning stock that the shelf life allows on a day with a line; infinite without a shelf life. */
    public double mostStock(int day) {
        Double days = item.maxCycleDays();
        return days == null || days > LONGEST_SHELF_LIFE
                ? Double.POSITIVE_INFINITY
                : Usage.over(item, horizon.date(day), days.longValue());
    }

    /** What a last evening's stock is worth: its units above the safety stock, less the cost of keeping them until used. */
    public double leftoverValue(double stock) {
        double surplus = Math.max(0, stock - item.safetyStock());
        return lowestPrice * surplus - holding * surplus * surplus / (2 * item.demand());
    }
}
