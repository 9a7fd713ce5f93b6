package org.lotwise.solver.exact.search;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lotwise.solver.exact.search.KnapsackCore.Option;

/**
 * Bounds a partial plan by what the items still to come must add. It does so at a spread of prices around the best
 * ones, because a partial plan that has used much of a limit, or little, has other best prices than the whole.
 */
final class CompletionBound {
    private static final double[] SPREAD = {0.01, 0.05, 0.25, 1};

    private final CycleRange cycles;
    private final DualPrices[] probes;
    // By stage and probe: the least priced cost of the items from that stage on, at the two ends of the cycles.
    private final double[][] restLow;
    private final double[][] restHigh;
    private final double[] restVolumeRate;
    private final double[] restSpend;

    /** The room is the distance from the bound to the cutoff; it gives a scale to a limit whose price is 0. */
    CompletionBound(Relaxation relaxation, DualPrices prices, double room, List<List<Option>> stages) {
        cycles = relaxation.space().cycles();
        probes = probes(relaxation.space(), prices, Math.max(prices.credit(), 100 * room));
        restLow = new double[stages.size() + 1][probes.length];
        restHigh = new double[stages.size() + 1][probes.length];
        restVolumeRate = new double[stages.size() + 1];
        restSpend = new double[stages.size() + 1];
        Arrays.setAll(restLow[stages.size()], probe -> -probes[probe].credit());
        Arrays.setAll(restHigh[stages.size()], probe -> -probes[probe].credit());
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            add(relaxation, stage, stages.get(stage));
        }
    }

    /** A lower bound on the plans that complete a partial one from a stage on. It stops rising at the cutoff. */
    double bound(Curve partial, int stage, double cutoff) {
        double from = partial.from();
        double to =
                Math.min(partial.longest(1, 1 - restSpend[stage]), 1 / (partial.volumeRate() + restVolumeRate[stage]));
        if (from > to) {
            return Double.POSITIVE_INFINITY;
        }
        double span = cycles.to() - cycles.from();
        double shareFrom = span > 0 ? (from - cycles.from()) / span : 0;
        double shareTo = span > 0 ? (to - cycles.from()) / span : 0;
        double costFrom = below(partial, from, (from + to) / 2);
        double costTo = below(partial, to, (from + to) / 2);
        double[] low = restLow[stage];
        double[] high = restHigh[stage];
        double bound = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe < probes.length && bound < cutoff; probe++) {
            double rise = high[probe] - low[probe];
            double atFrom = costFrom + charge(partial, probes[probe], from) + shareFrom * rise;
            double atTo = costTo + charge(partial, probes[probe], to) + shareTo * rise;
            double value = low[probe] + (atFrom < atTo ? atFrom : atTo);
            bound = value > bound ? value : bound;
        }
        return bound;
    }

    private static double below(Curve curve, double cycle, double touching) {
        return curve.a() > 0
                ? curve.a() * (2 - cycle / touching) / touching + curve.b() * cycle + curve.c()
                : curve.cost(cycle);
    }

    private static double charge(Curve curve, DualPrices prices, double cycle) {
        return prices.volume() * curve.volume(cycle) + prices.spend() * curve.spend(cycle);
    }

    private void add(Relaxation relaxation, int stage, List<Option> options) {
        double[] low = restLow[stage];
        double[] high = restHigh[stage];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        double volumeRate = Double.POSITIVE_INFINITY;
        double spend = Double.POSITIVE_INFINITY;
        for (Option option : options) {
            Curve curve = option.curve();
            volumeRate = Math.min(volumeRate, curve.volumeRate());
            spend = Math.min(spend, curve.spend(curve.from()));
            boolean throughout = curve.from() == cycles.from() && curve.to() == cycles.to();
            for (int probe = 0; probe < probes.length; probe++) {
                double slope = curve.slope(probes[probe]);
                double fixed = curve.c() + probes[probe].spend() * curve.spendFixed();
                double atLow = throughout
                        ? relaxation.low().over(curve.a()) + slope * cycles.from()
                        : Curve.least(curve.a(), slope, curve.from(), curve.to());
                double atHigh = throughout ? relaxation.high().over(curve.a()) + slope * cycles.to() : atLow;
                low[probe] = Math.min(low[probe], restLow[stage + 1][probe] + fixed + atLow);
                high[probe] = Math.min(high[probe], restHigh[stage + 1][probe] + fixed + atHigh);
            }
        }
        restVolumeRate[stage] = restVolumeRate[stage + 1] + volumeRate;
        restSpend[stage] = restSpend[stage + 1] + spend;
    }

    private static DualPrices[] probes(SearchSpace space, DualPrices prices, double scale) {
        double volumeUnit = !space.hasCapacity() ? 0 : prices.volume() > 0 ? prices.volume() : scale;
        double spendUnit = !space.hasBudget() ? 0 : prices.spend() > 0 ? prices.spend() : scale;
        Set<DualPrices> probes = new LinkedHashSet<>(List.of(prices));
        for (double spread : SPREAD) {
            for (int volume = -1; volume <= 1; volume++) {
                for (int spend = -1; spend <= 1; spend++) {
                    probes.add(new DualPrices(
                            Math.max(0, prices.volume() + volume * spread * volumeUnit),
                            Math.max(0, prices.spend() + spend * spread * spendUnit)));
                }
            }
        }
        return probes.toArray(DualPrices[]::new);
    }
}
