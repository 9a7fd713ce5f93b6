package org.lotwise.schedule.optimiser;

import java.util.Comparator;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.search.Ledger;

/**
 * A schedule that the search has been through.
 *
 * @param excess by how much it misses the rules between items; infinite if it breaks an item's own
 */
record Candidate(LotPlan lots, double cost, boolean feasible, double excess) {
    /** The feasible first, then the nearly feasible, then the cheap. */
    private static final Comparator<Candidate> ORDER = Comparator.comparing((Candidate its) -> !its.feasible)
            .thenComparingDouble(Candidate::excess)
            .thenComparingDouble(Candidate::cost);

    static Candidate of(JointProblem problem, LotPlan lots) {
        Ledger ledger = new Ledger(problem, lots);
        return new Candidate(
                lots,
                ledger.cost(),
                ledger.feasible(),
                ledger.plansEveryItem() ? ledger.excess() : Double.POSITIVE_INFINITY);
    }

    /** This one, unless the other is better. */
    Candidate or(Candidate other) {
        return ORDER.compare(other, this) < 0 ? other : this;
    }

    /** Infinite if it is not feasible. */
    double upperBound() {
        return feasible ? cost : Double.POSITIVE_INFINITY;
    }
}
