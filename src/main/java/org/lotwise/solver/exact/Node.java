package org.lotwise.solver.exact;

import org.jspecify.annotations.Nullable;

/**
 * Plans still to be searched.
 *
 * @param bound none of them costs less
 * @param prices a first guess at the best prices
 * @param effort how many rival lines and partial plans its knapsack search may keep
 */
record Node(Cycles cycles, @Nullable Restriction restriction, double bound, Prices prices, int effort) {
    Problem partOf(Problem whole) {
        return (restriction == null ? whole : restriction.applyTo(whole)).over(cycles);
    }

    Node over(Cycles others) {
        return new Node(others, restriction, bound, prices, effort);
    }

    Node with(Restriction other) {
        return new Node(cycles, other, bound, prices, effort);
    }
}
