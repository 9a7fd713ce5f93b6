package org.lotwise.demand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The spells in which the whole business stood still. They say nothing of an open week's use. Immutable. */
final class ClosedDays {
    static final ClosedDays NONE = new ClosedDays(0, new BitSet());

    /** A week without any use is taken for chance unless the odds against it are longer than this. */
    private static final double LEAST_SURPRISE = Math.log(200);

    /** What a holiday or two does not sell is mostly sold on the days around it. */
    private static final int SHORTEST = 5;

    /** A longer standstill is an off-season, or the end of the business. */
    private static final int LONGEST = 48;

    /** The figure of a longer period does not say which of its days were open. */
    private static final int LONGEST_PERIOD = 10;

    private final long firstDay;
    private final BitSet closed;

    private ClosedDays(long firstDay, BitSet closed) {
        this.firstDay = firstDay;
        this.closed = closed;
    }

    /** The three lists go by item. */
    static ClosedDays of(List<History> histories, List<WeekdayPattern> weekdays, List<List<Observation>> observed) {
        long first = histories.stream()
                        .mapToLong(history -> history.startDay(history.size()))
                        .max()
                        .orElse(0)
                - History.MOST_DAYS;
        double[] surprise = new double[History.MOST_DAYS];
        BitSet open = new BitSet();
        BitSet idle = new BitSet();
        for (int item = 0; item < histories.size(); item++) {
            History history = histories.get(item);
            double ofADay = surpriseOfAnIdleWeek(observed.get(item)) / 7;
            // Once a day is known to be open, no other item has anything to add to it.
            int at = 0;
            long end = history.startDay(history.size()) - first;
            for (int day = open.nextClearBit((int) Math.max(0, history.startDay(0) - first));
                    day < end;
                    day = open.nextClearBit(day + 1)) {
                while (history.startDay(at + 1) <= first + day) {
                    at++;
                }
                if (history.days(at) <= LONGEST_PERIOD && history.used(at) > 0) {
                    open.set(day);
                } else if (history.days(at) <= LONGEST_PERIOD && history.used(at) == 0) {
                    idle.set(day);
                    surprise[day] += ofADay * weekdays.get(item).on(first + day);
                }
            }
        }
        idle.andNot(open);
        BitSet closed = new BitSet();
        for (int from = idle.nextSetBit(0); from >= 0; from = idle.nextSetBit(idle.nextClearBit(from))) {
            int days = idle.nextClearBit(from) - from;
            double aWeek = Arrays.stream(surprise, from, from + days).sum() / Math.max(1, days / 7.0);
            closed.set(from, from + days, days >= SHORTEST && days <= LONGEST && aWeek > LEAST_SURPRISE);
        }
        return closed.isEmpty() ? NONE : new ClosedDays(first, closed);
    }

    boolean isEmpty() {
        return closed.isEmpty();
    }

    /** Whether all epoch days from one until before another were closed. */
    boolean cover(long from, long end) {
        return from >= firstDay
                && from - firstDay < closed.length()
                && closed.nextClearBit((int) (from - firstDay)) >= end - firstDay;
    }

    private static double surpriseOfAnIdleWeek(List<Observation> item) {
        long idle = item.stream().filter(week -> week.units() == 0).count();
        return -Math.log((idle + 0.5) / (item.size() + 1));
    }
}
