package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;

/**
 * An item's present use in a week of an average season, and how far single weeks stray from it. The level is smoothed
 * exponentially at several speeds, which are averaged by how well each has foretold the following three weeks.
 *
 * @param variation the standard deviation of a week's use, as a share of its forecast
 */
record Level(double weekly, double variation) {
    /** The share of the level that one week replaces. */
    private static final double[] SPEEDS = {0.02, 0.05, 0.1, 0.2, 0.35};

    /** Before any evidence, the slow speeds are the likelier. */
    private static final double PRIOR = 0.7;

    private static final double WEEKS_AHEAD = 3;

    /** An error's weight falls by this factor each week. */
    private static final double MEMORY = 0.985;

    /** Overlapping errors are not independent: so many weeks of them count as one. */
    private static final double WEEKS_AN_ERROR = 4;

    /** The deviation of a total over w weeks grows as w to this power, as the priced shortages take it. */
    static final double SPREAD_POWER = 0.6;

    /** The variation taken for an item with no errors to go by, besides that of counting whole units. */
    static final double USUAL_VARIATION = 0.3;

    /** Of an item that is not used. */
    static final Level NONE = new Level(0, USUAL_VARIATION);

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
        return new Level(blend[count], series.variation(blend, comingFactor));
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

        /** From the errors one and three weeks ahead. By Taylor's law, a variance grows as the mean to the power 1.5. */
        double variation(double[] levels, double comingFactor) {
            double coming = Math.max(1e-9, levels[units.length] * comingFactor);
            Errors near = errors(levels, 1);
            Errors far = errors(levels, WEEKS_AHEAD);
            double scale = near.scale() + far.scale();
            double seen = scale > 0 ? (near.squares() + far.squares()) / scale / Math.sqrt(coming) : 0;
            double evidence = scale > 0 ? near.count() : 0;
            double usual = USUAL_VARIATION * USUAL_VARIATION + 1 / coming;
            // The guess fades faster than evidence grows, so that a year of steady use reads as steady.
            double guess = PRIOR_WEEKS * PRIOR_WEEKS / (PRIOR_WEEKS + evidence);
            double variance = (evidence * seen + guess * usual) / (evidence + guess);
            return Math.max(LEAST_VARIATION, Math.min(MOST_VARIATION, Math.sqrt(variance)));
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
    private record Errors(double squares, double scale, double weeks, double count) {}
}
