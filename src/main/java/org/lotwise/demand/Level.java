package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;

/**
 * An item's present use in a week of an average season, and how far single weeks stray from it. The level is smoothed
 * exponentially at several speeds, which are averaged by how well each has foretold the following three weeks.
 *
 * @param variation the standard deviation of a week's use, as a share of its forecast
 * @param recentChange by what share the last four weeks differ from the half year before; 0 if chance explains it
 */
record Level(double weekly, double variation, double recentChange) {
    /** The share of the level that one week replaces. */
    private static final double[] SPEEDS = {0.02, 0.05, 0.1, 0.2, 0.35};

    /** Before any evidence, the slow speeds are the likelier. */
    private static final double PRIOR = 0.7;

    private static final double WEEKS_AHEAD = 3;

    /** About how long an order has to last, with its lead time. */
    private static final double WEEKS_OF_AN_ORDER = 5;

    /** An error's weight falls by this factor each week. */
    private static final double MEMORY = 0.985;

    /** Overlapping errors are not independent: so many weeks of them count as one. */
    private static final double WEEKS_AN_ERROR = 4;

    /** The deviation of a total over w weeks grows as w to this power, as the priced shortages take it. */
    static final double SPREAD_POWER = 0.6;

    /** The variation taken for an item with no errors to go by, besides that of counting whole units. */
    static final double USUAL_VARIATION = 0.3;

    /** Of an item that is not used. */
    static final Level NONE = new Level(0, USUAL_VARIATION, 0);

    private static final double RECENT_WEEKS = 4;
    private static final double EARLIER_WEEKS = 26;
    private static final double CHANGE_DEVIATIONS = 4;
    private static final double CHANGE_FACTOR = 1.4;

    private static final double PRIOR_WEEKS = 2;
    private static final double LEAST_VARIATION = 0.02;
    private static final double MOST_VARIATION = 5;

    /** The coming factor is the season's mean over the next weeks, for which the variation is wanted. */
    static Level of(List<Observation> observations, Season season, double comingFactor) {
        int count = observations.size();
        double[] units = new double[count];
        double[] exposure = new double[count];
        double[] weeks = new double[count];
        double[] memory = new double[count];
        long end = observations.get(count - 1).end();
        for (int at = 0; at < count; at++) {
            Observation week = observations.get(at);
            units[at] = week.units();
            weeks[at] = week.weeks();
            exposure[at] = week.weeks() * season.during(week);
            memory[at] = Math.pow(MEMORY, (end - week.end()) / 7.0);
        }
        Series series = new Series(units, exposure, weeks, memory);
        double[][] levels = new double[SPEEDS.length][];
        Arrays.setAll(levels, speed -> series.smoothed(SPEEDS[speed]));
        double[] blend = series.blend(levels);
        return new Level(blend[count], series.variation(blend, comingFactor), series.recentChange());
    }

    /** By observation. The exposure is the use that a level of 1 would give, and the memory is an error's weight. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Series(double[] units, double[] exposure, double[] weeks, double[] memory) {
        /**
         * The level before each observation, and after the last. It is the ratio of two fading sums, so a short or
         * off-season period moves it little, and the first weeks give their plain mean.
         */
        double[] smoothed(double speed) {
            double[] levels = new double[units.length + 1];
            double fade = Math.log(1 - speed);
            double used = 0;
            double exposed = 0;
            for (int at = 0; at < units.length; at++) {
                double kept = Math.exp(fade * exposure[at]);
                used = kept * used + units[at];
                exposed = kept * exposed + exposure[at];
                levels[at + 1] = used / exposed;
            }
            return levels;
        }

        double[] blend(double[][] levels) {
            Errors[] errors = Arrays.stream(levels)
                    .map(level -> errors(level, WEEKS_AHEAD))
                    .toArray(Errors[]::new);
            double least =
                    Arrays.stream(errors).mapToDouble(Errors::squares).min().orElseThrow();
            double[] blend = new double[units.length + 1];
            double[] weights = new double[levels.length];
            Arrays.setAll(
                    weights,
                    speed -> Math.pow(PRIOR, speed)
                            * Math.pow(
                                    (least + 1e-12) / (errors[speed].squares() + 1e-12),
                                    errors[speed].weeks() / WEEKS_AN_ERROR / 2));
            double sum = Arrays.stream(weights).sum();
            for (int speed = 0; speed < levels.length; speed++) {
                for (int at = 0; at < blend.length; at++) {
                    blend[at] += weights[speed] / sum * levels[speed][at];
                }
            }
            return blend;
        }

        /**
         * From the errors of one week and of an order's weeks in equal parts, since busy weeks often come in runs. By
         * Taylor's law, a variance grows as the mean to the power 1.5.
         */
        double variation(double[] levels, double comingFactor) {
            double coming = Math.max(1e-9, levels[units.length] * comingFactor);
            Errors near = errors(levels, 1);
            Errors far = errors(levels, WEEKS_OF_AN_ORDER);
            double seen = (near.relative() + far.relative()) / 2 / Math.sqrt(coming);
            double evidence = near.scale() > 0 ? near.count() : 0;
            double usual = USUAL_VARIATION * USUAL_VARIATION + 1 / coming;
            // The guess fades faster than evidence grows, so that a year of steady use reads as steady.
            double guess = PRIOR_WEEKS * PRIOR_WEEKS / (PRIOR_WEEKS + evidence);
            double variance = (evidence * seen + guess * usual) / (evidence + guess);
            return Math.max(LEAST_VARIATION, Math.min(MOST_VARIATION, Math.sqrt(variance)));
        }

        double recentChange() {
            int recent = startOf(units.length, RECENT_WEEKS);
            int earlier = startOf(recent, EARLIER_WEEKS);
            if (sum(weeks, earlier, recent) < 2 * RECENT_WEEKS || recent - earlier < 3) {
                return 0;
            }
            double level = sum(units, earlier, recent) / sum(exposure, earlier, recent);
            double squares = 0;
            for (int at = earlier; at < recent; at++) {
                squares += Math.pow(units[at] - level * exposure[at], 2);
            }
            double expected = level * sum(exposure, recent, units.length);
            double used = sum(units, recent, units.length);
            double variancePerUnit = Math.max(1, squares / sum(units, earlier, recent));
            // The square root of a count has about the same chance error whatever its size.
            double deviations =
                    2 * Math.abs(Math.sqrt(used + 1) - Math.sqrt(expected + 1)) / Math.sqrt(variancePerUnit);
            return expected > 0
                            && deviations > CHANGE_DEVIATIONS
                            && Math.max(used, expected) > CHANGE_FACTOR * Math.min(used, expected)
                    ? used / expected - 1
                    : 0;
        }

        /** The observation from which it is so many weeks to another; 0 if there are not that many. */
        private int startOf(int end, double length) {
            int start = end;
            for (double seen = 0; start > 0 && seen < length - 0.25; ) {
                seen += weeks[--start];
            }
            return start;
        }

        private static double sum(double[] values, int from, int to) {
            return Arrays.stream(values, from, to).sum();
        }

        /** Of the totals over so many weeks from each observation, against the level before it. */
        private Errors errors(double[] levels, double ahead) {
            double squares = 0;
            double scale = 0;
            double seen = 0;
            double count = 0;
            for (int from = 1; from < units.length; from++) {
                double used = 0;
                double exposed = 0;
                double length = 0;
                for (int at = from; at < units.length && length < ahead - 0.25; at++) {
                    used += units[at];
                    exposed += exposure[at];
                    length += weeks[at];
                }
                double weight = memory[from] * Math.min(1, weeks[from]) * Math.min(1, length / ahead);
                double error = used - levels[from] * exposed;
                // A forecast near nothing must not make its error look boundless.
                double mean = (0.75 * levels[from] * exposed + 0.25 * used) / length;
                squares += weight * error * error / Math.pow(length, length > 1 ? 2 * SPREAD_POWER : 1);
                scale += weight * mean * Math.sqrt(mean);
                seen += weight * Math.min(WEEKS_AN_ERROR, Math.max(1, weeks[from]));
                count += weight;
            }
            return new Errors(squares, scale, seen, count);
        }
    }

    /** Weighted sums: of squared errors brought to one week, of the means to the power 1.5, of weeks, and of errors. */
    private record Errors(double squares, double scale, double weeks, double count) {
        double relative() {
            return scale > 0 ? squares / scale : 0;
        }
    }
}
