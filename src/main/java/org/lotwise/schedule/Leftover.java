package org.lotwise.schedule;

/**
 * What an item's stock on the last evening is worth: each unit above the safety stock, less the cost of keeping it
 * until it is used. Of an item without regular use, nothing above the safety stock has any worth.
 *
 * @param worth of a unit that is used at once
 * @param cheapest the lowest price on any day; the worth is no less
 * @param usual the lowest price on any day at the usual supplier and quantity
 * @param reserve the stock that would be kept anyway, and so does not wait to be used
 * @param holding the cost of keeping a unit for a year
 */
public record Leftover(
        double worth,
        double cheapest,
        double usual,
        double safetyStock,
        double reserve,
        double holding,
        double yearlyUse) {
    public double value(double stock) {
        return worth * (stock - safetyStock) - costOfWaiting(stock - reserve);
    }

    /** Of so much stock above the reserve. It is convex, and never falls. */
    public double costOfWaiting(double surplus) {
        double left = Math.max(0, surplus);
        return yearlyUse == 0 ? worth * left : holding * left * left / (2 * yearlyUse);
    }

    /** The slope of that cost. */
    public double marginalCostOfWaiting(double surplus) {
        return yearlyUse == 0 ? (surplus >= 0 ? worth : 0) : holding * Math.max(0, surplus) / yearlyUse;
    }

    /** The stock beyond which one more unit is worth no more than a price. */
    public double worthBuyingUpTo(double price) {
        return worth > price ? reserve + (worth - price) * yearlyUse / holding : reserve;
    }
}
