package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a week's use is shared among its days. The seven weights have a mean of 1. */
final class WeekdayPattern {
    static final WeekdayPattern EVEN = new WeekdayPattern(new double[] {1, 1, 1, 1, 1, 1, 1});

    private static final int DAYS_SEEN = 182;

    private final double[] weights;

    /** One item's own weights, and the variance that chance alone gives each. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Sample(double[] weights, double noise) {}

    private WeekdayPattern(double[] weights) {
        double mean = Arrays.stream(weights).average().orElseThrow();
        this.weights = Arrays.stream(weights).map(weight -> weight / mean).toArray();
    }

    /** From the single days of the last half year. The noise is infinite if they do not cover each weekday twice. */
    static Sample sample(History history) {
        int[] days = new int[DAYS_SEEN];
        int seen = 0;
        double largest = 0;
        // One huge order would drown the pattern of all other days, so none counts for more than the second largest.
        double most = 0;
        for (int at = history.size() - 1; at >= 0 && seen < DAYS_SEEN; at--) {
            if (history.days(at) == 1
                    && !Double.isNaN(history.used(at))
                    && history.marks(at).isEmpty()) {
                days[seen++] = at;
                most = Math.max(most, Math.min(largest, history.used(at)));
                largest = Math.max(largest, history.used(at));
            }
        }
        double[] sums = new double[7];
        double[] squares = new double[7];
        int[] counts = new int[7];
        for (int at : Arrays.copyOf(days, seen)) {
            int weekday = Weeks.weekday(history.startDay(at));
            double used = Math.max(0, Math.min(most, history.used(at)));
            sums[weekday] += used;
            squares[weekday] += used * used;
            counts[weekday]++;
        }
        double[] means = new double[7];
        Arrays.setAll(means, day -> counts[day] < 2 ? Double.NaN : sums[day] / counts[day]);
        double mean = Arrays.stream(means).average().orElseThrow();
        if (!(mean > 0)) {
            return new Sample(EVEN.weights, Double.POSITIVE_INFINITY);
        }
        double noise = 1e-9;
        for (int day = 0; day < 7; day++) {
            double variance = Math.max(0, squares[day] - sums[day] * means[day]) / (counts[day] - 1);
            noise += variance / counts[day] / (mean * mean) / 7;
        }
        return new Sample(Arrays.stream(means).map(day -> day / mean).toArray(), noise);
    }

    /** The pattern that the items share. */
    static WeekdayPattern ofShop(List<Sample> samples) {
        double[] weights = new double[7];
        double sum = 0;
        double noise = 0;
        for (Sample sample : samples) {
            if (Double.isFinite(sample.noise())) {
                // The floor keeps one steady item from speaking for all.
                double weight = 1 / (sample.noise() + 0.02);
                Arrays.setAll(weights, day -> weights[day] + weight * sample.weights()[day]);
                sum += weight;
                noise += weight * weight * sample.noise();
            }
        }
        double all = sum;
        return sum == 0
                ? EVEN
                : EVEN.towards(
                        new Sample(Arrays.stream(weights).map(day -> day / all).toArray(), noise / (sum * sum)));
    }

    /** Moved towards a sample by as much of their difference as chance does not explain (James and Stein's rule). */
    WeekdayPattern towards(Sample sample) {
        double difference = 0;
        for (int day = 0; day < 7; day++) {
            difference += Math.pow(sample.weights()[day] - weights[day], 2) / 6;
        }
        if (difference <= sample.noise()) {
            return this;
        }
        double trust = 1 - sample.noise() / difference;
        double[] moved = new double[7];
        Arrays.setAll(moved, day -> weights[day] + trust * (sample.weights()[day] - weights[day]));
        return new WeekdayPattern(moved);
    }

    double on(long epochDay) {
        return weights[Weeks.weekday(epochDay)];
    }

    /** How many usual weeks' use the days from a first one hold. */
    double weeksIn(long firstDay, int days) {
        double sum = 0;
        for (int day = 0; day < days % 7; day++) {
            sum += on(firstDay + day);
        }
        return Math.floorDiv(days, 7) + sum / 7;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeekdayPattern that && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(weights);
    }
}
