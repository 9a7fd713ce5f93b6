package org.lotwise.demand;

import java.util.Arrays;
import java.util.List;

/**
 * Estimates seasons. A season is built in steps, each of which adds only as much as stands out from chance: the item's
 * share in the shop's season, its own broad swing, and its own short peaks.
 */
final class SeasonFit {
    private static final double[] BROAD = kernel(3.5);
    private static final double[] NARROW = kernel(0.9);

    /** Within one year, a level that wanders looks like a season. A swing must exceed chance so many times over. */
    private static final double WANDER = 2;

    /** What the swings' size says counts as much as so many years of seeing whether they came again. */
    private static final double PRIOR_YEARS = 0.5;

    /** The variance, among items, of how strongly they follow the shop's season. */
    private static final double LOADING_VARIANCE = 0.25;

    /** No item's weight in the shop's season exceeds that of one whose ratios have this variance. */
    private static final double LEAST_VARIANCE = 0.1;

    private SeasonFit() {}

    /** The season that the items have in common. */
    static Season ofShop(List<SeasonalRatios> items) {
        if (items.size() < 3) {
            return Season.NONE;
        }
        int last = items.stream()
                .mapToInt(item -> item.firstWeek + item.ratios.length)
                .max()
                .orElseThrow();
        int first = Math.max(
                last - 5 * Weeks.A_YEAR,
                items.stream().mapToInt(item -> item.firstWeek).min().orElseThrow());
        double[] ratios = new double[last - first];
        double[] weights = new double[last - first];
        for (SeasonalRatios item : items) {
            double variance = item.variance();
            for (int at = Math.max(0, first - item.firstWeek); at < item.ratios.length; at++) {
                double weight = item.weights[at] / (LEAST_VARIANCE + variance);
                ratios[item.firstWeek + at - first] += weight * item.ratios[at];
                weights[item.firstWeek + at - first] += weight;
            }
        }
        double most = Arrays.stream(weights).max().orElseThrow();
        double bends = 0;
        double count = 0;
        for (int at = 0; at < ratios.length; at++) {
            ratios[at] = weights[at] > 0 ? ratios[at] / weights[at] : 1;
            weights[at] = weights[at] > 0 ? weights[at] / most : 0;
            if (at >= 2 && weights[at] * weights[at - 1] * weights[at - 2] > 0) {
                bends += Math.pow(ratios[at] - 2 * ratios[at - 1] + ratios[at - 2], 2)
                        / (1 / weights[at] + 4 / weights[at - 1] + 1 / weights[at - 2]);
                count++;
            }
        }
        // Monthly figures are level within a month, so their bends understate the noise; the items' own does not.
        double ofItems = 1 / items.stream().mapToDouble(item -> 1 / item.noise).sum();
        double noise = Math.max(ofItems, count == 0 ? 1 : bends / count);
        return refined(new SeasonalRatios(first, ratios, weights, noise), Season.ones());
    }

    static Season ofItem(SeasonalRatios item, Season shop) {
        double together = 0;
        double square = 0;
        for (int at = 0; at < item.ratios.length; at++) {
            double swing = shop.inWeek(item.firstWeek + at) - 1;
            together += item.weights[at] * swing * (item.ratios[at] - 1);
            square += item.weights[at] * swing * swing;
        }
        double prior = WANDER * item.noise / LOADING_VARIANCE;
        double loading = Math.max(0, (together + prior) / (square + prior));
        double[] factors = new double[Weeks.A_YEAR];
        // A power, where a multiple could fall below nothing.
        Arrays.setAll(
                factors,
                phase -> shop.inWeek(phase) < 1 && loading > 1
                        ? Math.pow(shop.inWeek(phase), loading)
                        : 1 + loading * (shop.inWeek(phase) - 1));
        return refined(item, factors);
    }

    /** Of an item that is used in one part of the year only: its own weeks, taken at their word. */
    static Season ofSeasonalItem(SeasonalRatios item) {
        Smoothed own = new Smoothed(item, Season.ones(), NARROW);
        double[] factors = new double[Weeks.A_YEAR];
        Arrays.setAll(factors, phase -> 1 + own.at(phase));
        return new Season(factors);
    }

    private static Season refined(SeasonalRatios series, double[] factors) {
        for (double[] kernel : List.of(BROAD, NARROW)) {
            Smoothed rest = new Smoothed(series, factors, kernel);
            double trust = rest.trust();
            Arrays.setAll(factors, phase -> factors[phase] + trust * rest.at(phase));
        }
        return new Season(factors);
    }

    /** Half of a bell curve, from its middle, with this standard deviation in weeks. */
    private static double[] kernel(double width) {
        double[] kernel = new double[(int) Math.ceil(2.5 * width) + 1];
        Arrays.setAll(kernel, apart -> Math.exp(-apart * apart / (2 * width * width)));
        return kernel;
    }

    /** What some factors leave unexplained, averaged over nearby weeks of all years. */
    private static final class Smoothed {
        private final SeasonalRatios series;
        private final double[] rest;
        private final double[] kernel;
        private final double[] sums = new double[Weeks.A_YEAR];
        private final double[] weights = new double[Weeks.A_YEAR];
        private final double[] squaredWeights = new double[Weeks.A_YEAR];

        Smoothed(SeasonalRatios series, double[] factors, double[] kernel) {
            this.series = series;
            this.kernel = kernel;
            rest = new double[series.ratios.length];
            double[] phaseSums = new double[Weeks.A_YEAR];
            double[] phaseWeights = new double[Weeks.A_YEAR];
            for (int at = 0; at < rest.length; at++) {
                int phase = Weeks.phase(series.firstWeek + at);
                rest[at] = series.ratios[at] - factors[phase];
                phaseSums[phase] += series.weights[at] * rest[at];
                phaseWeights[phase] += series.weights[at];
            }
            for (int phase = 0; phase < Weeks.A_YEAR; phase++) {
                for (int apart = 1 - kernel.length; apart < kernel.length; apart++) {
                    double near = kernel[Math.abs(apart)];
                    int other = Weeks.phase(phase + apart);
                    sums[phase] += near * phaseSums[other];
                    weights[phase] += near * phaseWeights[other];
                    squaredWeights[phase] += near * near * phaseWeights[other];
                }
            }
        }

        double at(int phase) {
            return weights[phase] > 0 ? sums[phase] / weights[phase] : 0;
        }

        /** The share of it that can be expected to come again, from 0 to 1. */
        double trust() {
            double swing = 0;
            double chance = 0;
            for (int phase = 0; phase < Weeks.A_YEAR; phase++) {
                if (weights[phase] > 0) {
                    swing += at(phase) * at(phase);
                    chance += series.noise * squaredWeights[phase] / (weights[phase] * weights[phase]);
                }
            }
            double bySize = swing > 0 ? Math.max(0, 1 - WANDER * chance / swing) : 0;
            // Each week is set against what the other years say of it.
            double together = 0;
            double square = 0;
            double compared = 0;
            for (int at = 0; at < rest.length; at++) {
                int phase = Weeks.phase(series.firstWeek + at);
                if (at < Weeks.A_YEAR && at + Weeks.A_YEAR >= rest.length) {
                    continue;
                }
                double sum = sums[phase];
                double weight = weights[phase];
                for (int other = Math.max(0, at + 1 - kernel.length);
                        other < Math.min(rest.length, at + kernel.length);
                        other++) {
                    double near = kernel[Math.abs(other - at)] * series.weights[other];
                    sum -= near * rest[other];
                    weight -= near;
                }
                if (weight > 0.3) {
                    together += series.weights[at] * rest[at] * sum / weight;
                    square += series.weights[at] * Math.pow(sum / weight, 2);
                    compared += series.weights[at] / Weeks.A_YEAR;
                }
            }
            if (square <= 0) {
                return bySize;
            }
            double years = Math.max(2, (double) rest.length / Weeks.A_YEAR);
            double ofOtherYears = Math.max(0, Math.min(1, together / square));
            // The mean of all years has less noise than that of the others, and so earns more trust.
            double byReturn = years * ofOtherYears / (years - 1 + ofOtherYears);
            double seen = compared / 2;
            return (PRIOR_YEARS * bySize + seen * byReturn) / (PRIOR_YEARS + seen);
        }
    }
}
