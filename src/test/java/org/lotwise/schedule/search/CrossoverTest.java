package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;
import static org.lotwise.schedule.search.TwoSuppliers.replayed;
import static org.lotwise.schedule.search.TwoSuppliers.search;

import org.junit.jupiter.api.Test;
import org.lotwise.schedule.lotsizing.JointProblem;

class CrossoverTest {
    private final JointProblem problem = problem(SHOP);

    @Test
    void weeksThatFitAreTakenAsTheyAre() {
        LocalSearch search = search(problem, fromNorthOn(problem, 0, 14), 1);

        assertThat(new Crossover(search).splice(fromNorthOn(problem, 0, 7, 14, 21), 14, 28))
                .isTrue();

        assertThat(search.ledger.snapshot()).isEqualTo(fromNorthOn(problem, 0, 14, 21));
    }

    @Test
    void aSeamThatLeavesTheShelfEmptyIsMended() {
        LocalSearch search = search(problem, fromNorthOn(problem, 0, 21), 1);

        assertThat(new Crossover(search).splice(fromNorthOn(problem, 0, 7, 14, 21), 0, 10))
                .isTrue();

        assertThat(replayed(search.ledger).breaches()).isEmpty();
    }
}
