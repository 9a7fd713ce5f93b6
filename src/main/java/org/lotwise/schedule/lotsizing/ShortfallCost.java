package org.lotwise.schedule.lotsizing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lotwise.cost.Days;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.ShortageRisk;
import org.lotwise.schedule.StandardGamma;

/**
 * What low stock costs an item whose shortages are priced, beyond the linear costs of its {@link ItemProblem}. It is a
 * function of the units received so far, in which the units written off count as received. It never rises with them.
 *
 * <p>Over a chain of periods without an arrival the expected shortage telescopes, so that two look-ups price the chain.
 */
public final class ShortfallCost {
    // What a state costs, in the states of a dynamic program.
    private static final int STOCKED_WORK = 4;
    private static final int SHORT_WORK = 20;

    private final ShortageRisk risk;
    private final StandardGamma shape;
    private final double safetyStock;
    private final double dailyHolding;
    private final double writeOffPrice;

    /** By day, if nothing were bought and stock could be negative from the first stage on. */
    private final double[] evening;

    /** By stage, and one more for the end. */
    private final int[] firstPeriod;

    /** By period, and one more for the end. */
    private final int[] firstDay;

    private final double[] morning;

    /** The least that has been received when a period begins, since what was short is written off. */
    private final double[] floor;

    /** The cost of all periods before one, if each begins at its floor. */
    private final double[] costWhileEmpty;

    /** The period after a period's chain; the period itself if it must be priced alone. */
    private final int[] chainEnd;

    private final double constant;

    ShortfallCost(DatedItem item, ShortageRisk risk, int[] stageDays) {
        this.risk = risk;
        shape = risk.shape();
        safetyStock = item.item().safetyStock();
        dailyHolding = item.holding() / Days.PER_YEAR;
        writeOffPrice = risk.sparedPrice() - item.leftover().cheapest();
        int days = item.horizon().days();
        firstDay = IntStream.rangeClosed(0, days)
                .filter(day -> day == days || risk.startsPeriod(day))
                .toArray();
        int periods = firstDay.length - 1;
        firstPeriod = IntStream.rangeClosed(0, stageDays.length)
                .map(stage -> stage == stageDays.length ? periods : Arrays.binarySearch(firstDay, stageDays[stage]))
                .toArray();
        evening = new double[days];
        morning = new double[periods];
        floor = new double[periods + 1];
        costWhileEmpty = new double[periods + 1];
        double grain = risk.grainThousandths() / 1000.0;
        double stock = item.openingStock();
        double unitDays = 0;
        double lostEarly = 0;
        for (int period = 0; period < periods; period++) {
            stock += item.arriving(firstDay[period]);
            morning[period] = stock;
            for (int day = firstDay[period]; day < firstDay[period + 1]; day++) {
                unitDays += stock - item.use(day) / 2;
                stock -= item.use(day);
                evening[day] = stock;
            }
            if (period < firstPeriod[0]) {
                lostEarly += Math.max(0, -stock);
                stock = Math.max(0, stock);
            } else {
                floor[period + 1] = Math.max(floor[period], grain * Math.floor((item.tolerance() - stock) / grain));
            }
            costWhileEmpty[period + 1] = costWhileEmpty[period] + ofPeriod(period, floor[period]);
        }
        constant = dailyHolding * unitDays + costWhileEmpty[firstPeriod[0]] + risk.sparedPrice() * lostEarly;
        chainEnd = new int[periods];
        for (int period = periods - 1; period >= 0; period--) {
            boolean linked = period + 1 < periods
                    && chainEnd[period + 1] > period + 1
                    && item.arriving(firstDay[period + 1]) == 0
                    && deviationBefore(period + 1) == deviationAfter(period);
            chainEnd[period] = isCapped(period) ? period : linked ? chainEnd[period + 1] : period + 1;
        }
    }

    /** The least that counts as received when a stage begins, before its line. The number of stages stands for the end. */
    public double floor(int stage) {
        return floor[firstPeriod[stage]];
    }

    /** From one stage's line up to another stage, with no line in between. */
    public double between(int from, int to, double received) {
        double cost = 0;
        int end = firstPeriod[to];
        for (int period = firstPeriod[from]; period < end; ) {
            int next = Math.min(end, Math.max(period + 1, chainEnd[period]));
            cost += ofChain(period, next, Math.max(received, floor[period]));
            period = next;
        }
        return cost;
    }

    /** Adds that cost to a run of values, which stand for evenly rising amounts received. Returns the work. */
    long addTo(double[] values, int first, int count, int from, int to, double lowest, double step) {
        long work = 0;
        int end = firstPeriod[to];
        for (int period = firstPeriod[from]; period < end; ) {
            int next = Math.min(end, Math.max(period + 1, chainEnd[period]));
            double stocked = safetyStock - evening[firstDay[next] - 1];
            double cost = 1;
            for (int i = 0; i < count && cost > 0; i++) {
                double received = Math.max(lowest + step * i, floor[period]);
                cost = ofChain(period, next, received);
                values[first + i] += cost;
                work += received < stocked ? SHORT_WORK : STOCKED_WORK;
            }
            period = next;
        }
        return work;
    }

    /** About what {@link #between} takes. */
    public long work(int from, int to) {
        long work = 0;
        for (int period = firstPeriod[from];
                period < firstPeriod[to];
                period = Math.max(period + 1, chainEnd[period])) {
            work += STOCKED_WORK;
        }
        return work;
    }

    /** What must have been received for every evening to hold the safety stock, and so many standard deviations. */
    double covering(double deviations) {
        double most = 0;
        for (int period = firstPeriod[0]; period < morning.length; period++) {
            double buffer = Math.max(safetyStock, deviations * deviationAfter(period));
            most = Math.max(most, buffer - evening[firstDay[period + 1] - 1]);
        }
        return most;
    }

    /** The holding of the stock without any line, and all costs of the days before the first stage. */
    double constant() {
        return constant;
    }

    private double ofChain(int first, int end, double received) {
        int stocked = chainEnd[first] == first ? first : end;
        while (stocked > first && evening[firstDay[stocked] - 1] + received < 0) {
            stocked--;
        }
        double cost = 0;
        if (stocked > first) {
            int last = firstDay[stocked] - 1;
            double units = shape.loss(deviationAfter(stocked - 1), evening[last] + received)
                    - shape.loss(deviationBefore(first), morning[first] + received);
            for (int day = last; day >= firstDay[first] && evening[day] + received < safetyStock; day--) {
                units += (safetyStock - evening[day] - received) / ShortageRisk.WISH_DAYS;
            }
            cost = risk.unitCost() * units;
        }
        for (int period = stocked; period < end; period++) {
            if (received <= floor[period]) {
                return cost + costWhileEmpty[end] - costWhileEmpty[period];
            }
            cost += ofPeriod(period, received);
        }
        return cost;
    }

    private double ofPeriod(int period, double received) {
        int end = firstDay[period + 1];
        double units = risk.expectedShort(
                firstDay[period], end - 1, morning[period] + received, morning[period] - evening[end - 1]);
        // The linear holding cost takes stock below 0 as a credit, which is taken back here.
        double owedDays = 0;
        double before = morning[period] + received;
        for (int day = firstDay[period]; day < end; day++) {
            double after = evening[day] + received;
            owedDays -= (Math.min(0, before) + Math.min(0, after)) / 2;
            units += Math.max(0, safetyStock - Math.max(0, after)) / ShortageRisk.WISH_DAYS;
            before = after;
        }
        double writtenOff = Math.max(0, floor[period + 1] - received);
        return risk.unitCost() * units
                + dailyHolding * owedDays
                + writtenOff * (writeOffPrice + dailyHolding * (evening.length - end));
    }

    /** Whether the deviation grows so fast that the expected shortage may be cut to the period's use. */
    private boolean isCapped(int period) {
        double use = morning[period] - evening[firstDay[period + 1] - 1];
        return shape.loss(deviationAfter(period), 0) - shape.loss(deviationBefore(period), use) > use;
    }

    private double deviationAfter(int period) {
        return risk.deviation(firstDay[period + 1] - 1);
    }

    private double deviationBefore(int period) {
        double before = risk.deviation(firstDay[period] - 1);
        double after = deviationAfter(period);
        return before < after ? before : after;
    }
}
