package org.lotwise.demand;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A factor for each week of the year, with a mean of 1. */
final class Season {
    static final Season NONE = new Season(ones());

    /** Use out of season is small, but the level must still be learnt from it. */
    private static final double LEAST = 0.01;

    private final double[] factors;

    /** By {@link Weeks#phase}, with a mean near 1. */
    Season(double[] weights) {
        double mean = Arrays.stream(weights)
                .map(weight -> Math.max(LEAST, weight))
                .average()
                .orElseThrow();
        factors = Arrays.stream(weights)
                .map(weight -> Math.max(LEAST, weight) / mean)
                .toArray();
    }

    /** Twelve months' weights from January on, laid on the weeks of the year around a day and after it. */
    static Season ofMonths(List<Double> months, LocalDate near) {
        double[] weights = new double[Weeks.A_YEAR];
        LocalDate first = LocalDate.ofEpochDay(Weeks.monday(Weeks.of(near.toEpochDay()) - Weeks.A_YEAR / 4));
        first.datesUntil(first.plusWeeks(Weeks.A_YEAR))
                .forEach(day -> weights[Weeks.phase(Weeks.of(day.toEpochDay()))] +=
                        months.get(day.getMonthValue() - 1) / day.lengthOfMonth());
        double mean = Arrays.stream(weights).average().orElseThrow();
        return new Season(Arrays.stream(weights).map(weight -> weight / mean).toArray());
    }

    static double[] ones() {
        double[] ones = new double[Weeks.A_YEAR];
        Arrays.fill(ones, 1);
        return ones;
    }

    double inWeek(int week) {
        return factors[Weeks.phase(week)];
    }

    /** The mean over an observation's days. */
    double during(Observation observation) {
        double sum = 0;
        for (int week = Weeks.of(observation.start()); Weeks.monday(week) < observation.end(); week++) {
            sum += inWeek(week) * daysIn(observation, week);
        }
        return sum / (observation.end() - observation.start());
    }

    static long daysIn(Observation observation, int week) {
        return Math.min(observation.end(), Weeks.monday(week + 1)) - Math.max(observation.start(), Weeks.monday(week));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Season that && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(factors);
    }
}
