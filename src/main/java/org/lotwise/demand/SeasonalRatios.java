package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;

/** An item's use week by week, as a ratio to that of the year around it: what is left when level and trend are gone. */
final class SeasonalRatios {
    /** With fewer weeks from the first to the last, no season is estimated. */
    static final int LEAST_WEEKS = 50;

    private static final int END_WEEKS = 6;
    private static final double MOST_GROWTH = Math.log(4);

    final int firstWeek;
    final double[] ratios;

    /** How much of each week is known; 0 where its ratio means nothing. */
    final double[] weights;

    /** The variance that chance gives one week's ratio. */
    final double noise;

    SeasonalRatios(int firstWeek, double[] ratios, double[] weights, double noise) {
        this.firstWeek = firstWeek;
        this.ratios = ratios;
        this.weights = weights;
        this.noise = noise;
    }

    static boolean coversAYear(List<Observation> observations) {
        return !observations.isEmpty()
                && observations.get(observations.size() - 1).end()
                                - observations.get(0).start()
                        >= 7 * LEAST_WEEKS
                && observations.size() >= 4
                && Observation.sum(observations, Observation::weeks) >= 0.7 * Weeks.A_YEAR;
    }

    static SeasonalRatios of(List<Observation> observations) {
        int first = Weeks.of(observations.get(0).start());
        int count = Weeks.of(observations.get(observations.size() - 1).end() - 1) - first + 1;
        double[] units = new double[count];
        double[] known = new double[count];
        for (Observation observation : observations) {
            for (int week = Weeks.of(observation.start()); Weeks.monday(week) < observation.end(); week++) {
                double share = (double) Season.daysIn(observation, week) / (observation.end() - observation.start());
                units[week - first] += share * observation.units();
                known[week - first] += share * observation.weeks();
            }
        }
        double[] base = trend(units, known);
        double[] ratios = new double[count];
        for (int week = 0; week < count; week++) {
            known[week] = base[week] > 0 ? known[week] : 0;
            ratios[week] = known[week] > 0 ? units[week] / known[week] / base[week] : 1;
        }
        return new SeasonalRatios(first, ratios, known, noise(observations, base, first));
    }

    /** Of the ratios, by season and chance together. */
    double variance() {
        double sum = 0;
        for (int week = 0; week < ratios.length; week++) {
            sum += weights[week] * (ratios[week] - 1) * (ratios[week] - 1);
        }
        return sum / Math.max(1, Arrays.stream(weights).sum());
    }

    /** The mean of the year around each week. Near either end, the nearest whole year's is carried on by its growth. */
    private static double[] trend(double[] units, double[] known) {
        int count = units.length;
        int year = Math.min(Weeks.A_YEAR, count);
        double[] unitsBefore = runningSums(units);
        double[] knownBefore = runningSums(known);
        int span = Math.min(count, 2 * Weeks.A_YEAR);
        double early = growth(Arrays.copyOf(units, span), Arrays.copyOf(known, span));
        double late =
                growth(Arrays.copyOfRange(units, count - span, count), Arrays.copyOfRange(known, count - span, count));
        double[] base = new double[count];
        for (int week = 0; week < count; week++) {
            int from = Math.max(0, Math.min(count - year, week - year / 2));
            int beyond = week - year / 2 - from;
            base[week] = (unitsBefore[from + year] - unitsBefore[from])
                    / (knownBefore[from + year] - knownBefore[from])
                    * (beyond == 0 ? 1 : Math.exp((beyond < 0 ? early : late) * beyond / Weeks.A_YEAR));
        }
        return base;
    }

    /**
     * The logarithm of a year's growth: the last weeks against the same weeks a year before. While few weeks have a
     * like one, a season could explain that too, so the two halves' medians must show the growth as well.
     */
    private static double growth(double[] units, double[] known) {
        int count = units.length;
        int weeks = Math.max(END_WEEKS, count - Weeks.A_YEAR);
        double atEnds = logRatio(mean(units, known, count - weeks, count), mean(units, known, 0, weeks));
        if (weeks >= Weeks.A_YEAR / 2) {
            return atEnds;
        }
        double byHalves = logRatio(median(units, known, count / 2, count), median(units, known, 0, count / 2))
                * (2.0 * Weeks.A_YEAR / count);
        return atEnds * byHalves <= 0 ? 0 : Math.copySign(Math.min(Math.abs(atEnds), Math.abs(byHalves)), atEnds);
    }

    private static double logRatio(double later, double earlier) {
        return later > 0 && earlier > 0 ? Math.max(-MOST_GROWTH, Math.min(MOST_GROWTH, Math.log(later / earlier))) : 0;
    }

    private static double mean(double[] units, double[] known, int from, int to) {
        return Arrays.stream(units, from, to).sum()
                / Arrays.stream(known, from, to).sum();
    }

    private static double median(double[] units, double[] known, int from, int to) {
        double[] rates = new double[to - from];
        int count = 0;
        for (int week = from; week < to; week++) {
            if (known[week] > 0) {
                rates[count++] = units[week] / known[week];
            }
        }
        Arrays.sort(rates, 0, count);
        return count == 0 ? 0 : rates[count / 2];
    }

    /** From second differences, which a smooth season hardly moves. */
    private static double noise(List<Observation> observations, double[] base, int firstWeek) {
        double sum = 0;
        double scale = 0;
        for (int at = 1; at < observations.size() - 1; at++) {
            Observation before = observations.get(at - 1);
            Observation week = observations.get(at);
            Observation after = observations.get(at + 1);
            double level = base[week.week() - firstWeek];
            if (level > 0) {
                double spread = 1 / before.weeks() + 4 / week.weeks() + 1 / after.weeks();
                sum += Math.pow((before.rate() - 2 * week.rate() + after.rate()) / level, 2) / spread;
                scale++;
            }
        }
        return scale == 0 ? 1 : sum / scale + 1e-6;
    }

    private static double[] runningSums(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int at = 0; at < values.length; at++) {
            sums[at + 1] = sums[at] + values[at];
        }
        return sums;
    }
}
