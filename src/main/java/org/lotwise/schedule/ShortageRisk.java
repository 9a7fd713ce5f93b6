package org.lotwise.schedule;

import java.util.BitSet;

/**
 * What running short costs an item, and how far its stock may stray from the plan. The horizon is cut into periods of at
 * most a week, within which nothing can arrive. Immutable.
 */
public final class ShortageRisk {
    /** A unit that is missing from a typed safety stock for so many days costs as much as a unit short. */
    public static final double WISH_DAYS = 7;

    private static final int WEEK = 7;

    private final double unitCost;
    private final double sparedPrice;
    private final long grainThousandths;
    private final BitSet periodStarts;
    private final StandardGamma shape;
    private final double bufferDeviations;
    private final float[] deviation;

    /**
     * @param regularUse by day
     * @param supplyDays those on which something can arrive
     * @param bearableChance of running out in a usual cycle, at which a unit more costs as much as it saves
     */
    ShortageRisk(
            double unitCost,
            double sparedPrice,
            long grainThousandths,
            BitSet supplyDays,
            double[] regularUse,
            Spread spread,
            double bearableChance) {
        this.unitCost = unitCost;
        this.sparedPrice = sparedPrice;
        this.grainThousandths = grainThousandths;
        int exposureDays = spread.exposureDays();
        shape = StandardGamma.of(spread.over(exposureDays));
        bufferDeviations = shape.flatterThan(bearableChance);
        periodStarts = new BitSet();
        deviation = new float[regularUse.length];
        double[] usedBefore = new double[regularUse.length + 1];
        double relative = 0;
        for (int day = 0, start = -WEEK; day < regularUse.length; day++) {
            start = supplyDays.get(day) || day - start >= WEEK ? day : start;
            periodStarts.set(start);
            usedBefore[day + 1] = usedBefore[day] + regularUse[day];
            int days = Math.min(day + 1, exposureDays);
            relative = day < exposureDays ? spread.over(days) : relative;
            deviation[day] = (float) (relative * (usedBefore[day + 1] - usedBefore[day + 1 - days]));
        }
    }

    /** Of a unit short, once. */
    public double unitCost() {
        return unitCost;
    }

    /** What a unit that is lost would have cost to buy. It is charged all the same, so that losing it saves nothing. */
    public double sparedPrice() {
        return sparedPrice;
    }

    /**
     * Use beyond the planned stock is written off in whole grains at the end of each period, and the rest stays owed. A
     * grain divides every pack, so the stock stays on a lattice.
     */
    public long grainThousandths() {
        return grainThousandths;
    }

    public boolean startsPeriod(int day) {
        return periodStarts.get(day);
    }

    public StandardGamma shape() {
        return shape;
    }

    /** The standard deviation of a day's evening stock; 0 before the first day. */
    public double deviation(int day) {
        return day < 0 ? 0 : deviation[day];
    }

    /** The stock that usually pays to have left on a day's evening, against the variation of use. */
    public double buffer(int day) {
        return bufferDeviations * deviation(day);
    }

    /** The chance that a day's evening finds the item short, given the planned stock. */
    public double chanceShort(int day, double planned) {
        return deviation(day) > 0
                ? shape.chanceAbove(planned / deviation(day))
                : planned < -DatedItem.TOLERANCE ? 1 : 0;
    }

    /**
     * The units expected to be short in a period without arrivals: the use beyond the planned stock, and the rise in what
     * is expected to be missing although it is planned to be there. More stock never raises it.
     *
     * @param morning the planned stock on the first day, after its deliveries
     */
    public double expectedShort(int first, int last, double morning, double use) {
        double before = Math.max(0, morning);
        double after = Math.max(0, morning - use);
        double rise = shape.loss(deviation(last), after)
                - shape.loss(Math.min(deviation(first - 1), deviation(last)), before);
        return Math.min(use, Math.max(0, use - before) + rise);
    }
}
