package org.lotwise.schedule;

import java.util.List;

/** An item's stock, day by day. Deliveries come in the morning, and use beyond the stock is lost. */
public final class StockCurve {
    private final DatedItem item;
    private final List<PricedOrderLine> lines;
    private final double[] received;
    private final double[] morning;
    private final double[] planned;
    private double writtenOff;

    /** The lines are the item's own, and lie in the horizon. */
    public StockCurve(DatedItem item, List<PricedOrderLine> lines) {
        this.item = item;
        this.lines = lines;
        received = new double[item.horizon().days()];
        lines.forEach(line -> received[item.horizon().day(line.delivery())] += line.quantity());
        item.arrivals().forEach((day, units) -> received[day] += units);
        morning = new double[received.length];
        for (int day = 0; day < morning.length; day++) {
            morning[day] = received[day] + before(day);
        }
        planned = item.risk().map(this::plan).orElse(morning);
    }

    private double[] plan(ShortageRisk risk) {
        double grain = risk.grainThousandths() / 1000.0;
        double[] levels = new double[received.length + 1];
        double level = item.openingStock();
        for (int day = 0; day < received.length; day++) {
            levels[day] = level + received[day];
            level = levels[day] - item.use(day);
            if (level < item.tolerance() && startsPeriod(day + 1)) {
                double lost = day < item.firstDay()
                        ? Math.max(0, -level)
                        : grain * Math.floor((item.tolerance() - level) / grain);
                writtenOff += lost;
                level += lost;
            }
        }
        levels[received.length] = level;
        return levels;
    }

    public DatedItem item() {
        return item;
    }

    public List<PricedOrderLine> lines() {
        return lines;
    }

    /** Before the day's deliveries. */
    public double before(int day) {
        return day == 0 ? item.openingStock() : evening(day - 1);
    }

    /** After the day's deliveries. */
    public double morning(int day) {
        return morning[day];
    }

    /** What a day's lines, open orders and drafts bring. */
    public double received(int day) {
        return received[day];
    }

    /**
     * The morning's stock as it is costed. Where shortages are priced it is less by what is still owed, which after a
     * delivery is under a {@linkplain ShortageRisk#grainThousandths() grain}, and it goes on to the day after the last.
     */
    double planned(int day) {
        return planned[day];
    }

    double writtenOff() {
        return writtenOff;
    }

    boolean startsPeriod(int day) {
        return day == received.length
                || received[day] > 0
                || item.risk().orElseThrow().startsPeriod(day);
    }

    public double evening(int day) {
        return Math.max(0, balance(day));
    }

    /** The morning's stock less the day's use: negative by what is lost. */
    public double balance(int day) {
        return morning[day] - item.use(day);
    }
}
