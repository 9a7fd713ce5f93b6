package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotwise.demand.History;

/** The mean and the standard deviation of an item's last 52 weeks, as a spreadsheet would take them. */
record WeeklyUse(double mean, double deviation) {
    private static final int WEEKS = 52;

    /** An item that was first used after so many idle weeks is new, and those weeks do not count. */
    private static final int WEEKS_BEFORE_A_LAUNCH = 13;

    static WeeklyUse before(TrialItem item, LocalDate morning) {
        double[] days = item.knownBefore(morning, 7 * WEEKS);
        int firstWeek = item.history()
                .flatMap(history -> history.before(morning))
                .flatMap(WeeklyUse::launch)
                .map(day -> (int) Math.max(0, ChronoUnit.WEEKS.between(morning.minusWeeks(WEEKS), day)))
                .orElse(0);
        double[] weeks = IntStream.range(firstWeek, WEEKS)
                .mapToObj(week -> Arrays.stream(days, 7 * week, 7 * week + 7).filter(units -> !Double.isNaN(units)))
                .flatMapToDouble(known -> known.average().stream())
                .map(daily -> 7 * daily)
                .toArray();
        double mean = Arrays.stream(weeks).average().orElse(0);
        double squares =
                Arrays.stream(weeks).map(week -> (week - mean) * (week - mean)).sum();
        return new WeeklyUse(Math.max(0, mean), Math.sqrt(squares / Math.max(1, weeks.length - 1)));
    }

    private static Optional<LocalDate> launch(History history) {
        return history.firstUse().filter(day -> day.isAfter(history.from().plusWeeks(WEEKS_BEFORE_A_LAUNCH)));
    }
}
