package org.lotwise.schedule.lotsizing;

import java.util.Collections;
import java.util.List;

/** A schedule as the search holds it: each item's lots by stage, in the order of the problem's items. */
public record LotPlan(List<List<Lot>> byItem) {
    public LotPlan {
        byItem = List.copyOf(byItem);
    }

    /** Without any lot. */
    public static LotPlan empty(JointProblem problem) {
        return new LotPlan(Collections.nCopies(problem.items.size(), List.of()));
    }

    public List<Lot> of(int item) {
        return byItem.get(item);
    }

    public int items() {
        return byItem.size();
    }
}
