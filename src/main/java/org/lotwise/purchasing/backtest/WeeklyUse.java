package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean and the standard deviation of an item's last 52 weeks, as a spreadsheet would take them. */
record WeeklyUse(double mean, double deviation) {
    private static final int WEEKS = 52;

    static WeeklyUse before(TrialItem item, LocalDate morning) {
        double[] days = item.knownBefore(morning, 7 * WEEKS);
        double[] weeks = IntStream.range(0, WEEKS)
                .mapToObj(week -> Arrays.stream(days, 7 * week, 7 * week + 7).filter(units -> !Double.isNaN(units)))
                .flatMapToDouble(known -> known.average().stream())
                .map(daily -> 7 * daily)
                .toArray();
        double mean = Arrays.stream(weeks).average().orElse(0);
        double squares =
                Arrays.stream(weeks).map(week -> (week - mean) * (week - mean)).sum();
        return new WeeklyUse(Math.max(0, mean), Math.sqrt(squares / Math.max(1, weeks.length - 1)));
    }
}
