package org.lotwise.solver.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan does with one item. The multiplier is a whole number. */
record Line(Tier tier, double multiplier) {
    /** Over the base cycle. */
    Curve curve() {
        return tier.curve().every(multiplier);
    }

    /** The line with the least priced cost at a base cycle, among those that fit in the room; null if none does. */
    static @Nullable Line best(List<Tier> tiers, double baseCycle, Prices prices, double volumeRoom, double spendRoom) {
        Line best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Tier tier : tiers) {
            if (tier.cheapest() > least) {
                break;
            }
            if (tier.floor(prices) > least) {
                continue;
            }
            Curve curve = tier.curve();
            double first = tier.first(baseCycle);
            double last = Math.min(tier.most(), Math.floor(curve.longest(volumeRoom, spendRoom) / baseCycle));
            if (first <= last) {
                double multiplier =
                        Tier.bestMultiplier(curve.a() / baseCycle, curve.slope(prices) * baseCycle, first, last);
                double cost = curve.priced(prices, multiplier * baseCycle);
                Line line = new Line(tier, multiplier);
                if (best == null || cost < least || (cost == least && line.simplerThan(best))) {
                    best = line;
                    least = cost;
                }
            }
        }
        return best;
    }

    /** The rule for ties: the smaller multiplier, then the supplier who is listed first. */
    boolean simplerThan(Line other) {
        return multiplier != other.multiplier ? multiplier < other.multiplier : tier.offer() < other.tier.offer();
    }
}
