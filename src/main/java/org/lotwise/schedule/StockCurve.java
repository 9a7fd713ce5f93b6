package org.lotwise.schedule;

import java.util.List;

/** An item's stock, day by day. Deliveries come in the morning, and use beyond the stock is lost. */
public final class StockCurve {
    private final DatedItem item;
    private final double[] morning;

    /** The lines are the item's own, and lie in the horizon. */
    public StockCurve(DatedItem item, List<PricedOrderLine> lines) {
        this.item = item;
        morning = new double[item.horizon().days()];
        lines.forEach(line -> morning[item.horizon().day(line.delivery())] += line.quantity());
        for (int day = 0; day < morning.length; day++) {
            morning[day] += item.arriving(day) + before(day);
        }
    }

    public DatedItem item() {
        return item;
    }

    /** Before the day's deliveries. */
    public double before(int day) {
        return day == 0 ? item.openingStock() : evening(day - 1);
    }

    /** After the day's deliveries. */
    public double morning(int day) {
        return morning[day];
    }

    public double evening(int day) {
        return Math.max(0, balance(day));
    }

    /** The morning's stock less the day's use: negative by what is lost. */
    public double balance(int day) {
        return morning[day] - item.use(day);
    }
}
