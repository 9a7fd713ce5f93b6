package org.lotwise.solver.exact.search;

import org.jspecify.annotations.Nullable;

/**
 * Plans still to be searched.
 *
 * @param bound none of them costs less
 * @param prices a first guess at the best prices
 * @param effort how many alternative lines and partial plans its knapsack search may keep
 */
record Node(CycleRange cycles, @Nullable Branching branching, double bound, DualPrices prices, int effort) {
    SearchSpace partOf(SearchSpace whole) {
        return (branching == null ? whole : branching.applyTo(whole)).over(cycles);
    }

    Node over(CycleRange others) {
        return new Node(others, branching, bound, prices, effort);
    }

    Node with(Branching other) {
        return new Node(cycles, other, bound, prices, effort);
    }
}
