package org.lotwise.solver.exact.fees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotwise.solver.exact.search.CycleRange;
import org.lotwise.solver.exact.search.DualPrices;

/**
 * Plans still to be searched.
 *
 * @param allowed for each supplier, what its g may be
 * @param bound none of them costs less
 * @param duals a first guess at each item's dual price
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FeeNode(CycleRange cycles, List<List<Frequencies>> allowed, double bound, DualPrices prices, double[] duals) {
    /** Each supplier's g, if all are decided. */
    Optional<List<Long>> decided() {
        return allowed.stream().allMatch(its -> its.size() == 1 && its.get(0).isSingle())
                ? Optional.of(allowed.stream().map(its -> its.get(0).from()).toList())
                : Optional.empty();
    }

    FeeNode over(CycleRange others) {
        return new FeeNode(others, allowed, bound, prices, duals);
    }

    FeeNode allowing(int supplier, List<Frequencies> only) {
        List<List<Frequencies>> changed = new ArrayList<>(allowed);
        changed.set(supplier, only);
        return new FeeNode(cycles, changed, bound, prices, duals);
    }
}
