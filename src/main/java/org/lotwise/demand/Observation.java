package org.lotwise.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lotwise.demand.History.Mark;

/**
 * The use of a calendar week, or of one longer period: what a forecast learns from.
 *
 * @param end the epoch day after its last
 * @param weeks how many usual weeks' use its known days hold
 * @param sales how many of its days, or other periods, had any use
 * @param ranOut whether demand may have been more than the units
 */
record Observation(long start, long end, double units, double weeks, int sales, boolean ranOut) {
    /** Older use says little of today's, and a season's weeks have drifted by then. */
    private static final int DAYS_SEEN = 4 * Weeks.A_YEAR * 7;

    private static final int SHORTEST_ALONE = 5;
    private static final int PERIODS_TO_RETURN = 8;
    private static final double LEAST_WEEKS = 0.01;

    /** A history's known and open periods, with the short ones added up by week and with returns netted. */
    static List<Observation> of(History history, WeekdayPattern weekdays, ClosedDays closed) {
        List<Observation> all = new ArrayList<>();
        long earliest = history.startDay(history.size()) - DAYS_SEEN;
        for (int at = 0; at < history.size(); ) {
            long start = history.startDay(at);
            long end = start;
            double units = 0;
            double weeks = 0;
            int sales = 0;
            boolean ranOut = false;
            do {
                double used = history.used(at);
                long from = history.startDay(at);
                int days = history.days(at);
                if (!Double.isNaN(used)
                        && !history.has(at, Mark.LEFT_OUT)
                        && !(used == 0 && closed.cover(from, from + days))) {
                    start = weeks == 0 ? from : start;
                    end = from + days;
                    units += used;
                    weeks += days == 1 ? weekdays.on(from) / 7 : weekdays.weeksIn(from, days);
                    sales += used > 0 ? 1 : 0;
                    ranOut |= history.has(at, Mark.RAN_OUT);
                }
                at++;
            } while (at < history.size() && joins(history, at));
            if (weeks >= LEAST_WEEKS && end > earliest) {
                all.add(new Observation(start, end, units, weeks, sales, ranOut));
            }
        }
        netReturns(all);
        return all;
    }

    static double sum(List<Observation> observations, ToDoubleFunction<Observation> part) {
        double sum = 0;
        for (Observation observation : observations) {
            sum += part.applyAsDouble(observation);
        }
        return sum;
    }

    /** The units of a week, over all of them; NaN if there are none. */
    static double meanRate(List<Observation> observations) {
        return sum(observations, Observation::units) / sum(observations, Observation::weeks);
    }

    /** The units of a week. */
    double rate() {
        return units / weeks;
    }

    /** The week of its middle day. */
    int week() {
        return Weeks.of(Math.floorDiv(start + end - 1, 2L));
    }

    Observation withUnits(double other) {
        return new Observation(start, end, other, weeks, sales, ranOut);
    }

    /** Whether a period is added to the one before it. */
    static boolean joins(History history, int period) {
        return history.days(period) < SHORTEST_ALONE
                && history.days(period - 1) < SHORTEST_ALONE
                && Weeks.weekday(history.startDay(period)) >= history.days(period - 1);
    }

    /** What came back had gone out before: in the last period that sold so much, if that is recent, or else bit by bit. */
    private static void netReturns(List<Observation> all) {
        double returned = 0;
        for (int at = all.size() - 1; at >= 0; at--) {
            for (int sold = at - 1; all.get(at).units() < 0 && sold >= Math.max(0, at - PERIODS_TO_RETURN); sold--) {
                double left = all.get(sold).units() + all.get(at).units();
                if (left >= 0) {
                    all.set(sold, all.get(sold).withUnits(left));
                    all.set(at, all.get(at).withUnits(0));
                }
            }
            double net = all.get(at).units() - returned;
            if (returned > 0 || net < 0) {
                all.set(at, all.get(at).withUnits(Math.max(0, net)));
            }
            returned = Math.max(0, -net);
        }
    }
}
