package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;

import org.junit.jupiter.api.Test;
import org.lotwise.schedule.Breach;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;

class BestEffortTest {
    @Test
    void wishesThatKeepTheRulesAreGranted() {
        JointProblem problem = problem(SHOP);
        LotPlan wishes = fromNorthOn(problem, 0, 14);

        assertThat(BestEffort.of(problem, wishes, () -> false)).isEqualTo(wishes);
    }

    @Test
    void aTruckThatIsTooSmallComesFullAndOnlyTheStockSuffers() {
        JointProblem problem = problem(SHOP.withCapacity(5.0));

        PricedSchedule schedule =
                Replay.of(problem.model, problem.lines(BestEffort.of(problem, fromNorthOn(problem, 0), () -> false)));

        assertThat(schedule.deliveries()).hasSize(8).allMatch(delivery -> delivery.volume() == 5);
        assertThat(schedule.breaches()).extracting(Breach::rule).containsOnly(Breach.Rule.STOCK);
    }
}
