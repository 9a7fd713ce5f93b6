package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.deliveryDays;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;
import static org.lotwise.schedule.search.TwoSuppliers.search;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;

class AnnealingTest {
    /** While one item keeps a visit open, the other gains nothing by leaving it. */
    @Test
    void itClosesVisitsThatNoItemLeavesAlone() {
        JointProblem problem = problem(SHOP.toBuilder().majorCost(100).build());
        LocalSearch search = search(problem, fromNorthOn(problem, 0, 7, 14, 21), 1);
        search.descend();
        assertThat(deliveryDays(search.ledger)).hasSize(4);
        Annealing annealing = new Annealing(search, List.of());

        annealing.run(1_000_000, 0.4, 0.01);

        assertThat(annealing.best()).isEqualTo(fromNorthOn(problem, 0));
    }

    @Test
    void howeverHotItKeepsTheBestThatItHasSeen() {
        JointProblem problem = problem(SHOP.toBuilder().majorCost(100).build());
        LotPlan best = fromNorthOn(problem, 0);
        LocalSearch search = search(problem, best, 1);
        Annealing annealing = new Annealing(search, List.of(fromNorthOn(problem, 0, 7, 14, 21)));

        annealing.run(300_000, 100, 100);

        assertThat(search.ledger.snapshot()).isNotEqualTo(best);
        assertThat(annealing.best()).isEqualTo(best);
    }
}
