package org.lotwise.schedule;

import org.lotwise.model.Limit;
import org.lotwise.model.Offer;

/**
 * How an item is roughly bought in the long run. It sets how far ahead to look, and what stock at the end is worth.
 *
 * @param intervalDays from one of its deliveries to the next
 * @param leastDays how long its smallest order at that price lasts, by its pack, the break and the minimum value
 * @param unitPrice at the usual quantity, by the listed prices
 * @param overhead what a unit costs besides its price: holding, the line, and a share of the delivery's costs
 * @param leadDays from an order day to the delivery, on average
 * @param reviewDays the longest wait from one chance of getting it to the next
 */
public record UsualOrder(
        Offer offer,
        double intervalDays,
        double leastDays,
        double unitPrice,
        double overhead,
        double leadDays,
        int reviewDays) {
    /** The buyer plans again before a cycle is over, so only this share of it is ordered for blindly. */
    private static final double BLIND_SHARE = 0.6;

    /** The days of use that pass before the buyer can make up for a surprise. */
    public int exposureDays() {
        double days = leadDays + reviewDays + BLIND_SHARE * Math.max(0, intervalDays - reviewDays);
        return (int) Math.min(Limit.HORIZON_DAYS.most(), Math.round(days));
    }
}
