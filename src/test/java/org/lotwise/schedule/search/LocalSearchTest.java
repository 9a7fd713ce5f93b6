package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.schedule.search.TwoSuppliers.NORTH;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;
import static org.lotwise.schedule.search.TwoSuppliers.replayed;
import static org.lotwise.schedule.search.TwoSuppliers.search;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.ScheduleBruteForce;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.TinyShops;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.Visit;

class LocalSearchTest {
    @Test
    void oneItemIsPlannedAsCheaplyAsByBruteForce() {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance shop = TinyShops.eventful(new Random(seed * 7919L));
            double optimum = shop.items().size() == 1 ? ScheduleBruteForce.optimum(shop) : Double.NaN;
            if (Double.isFinite(optimum)) {
                JointProblem problem = new JointProblem(
                        new ScheduleModel(shop, Scenario.AS_ENTERED, Horizon.of(shop, TinyShops.START)), () -> {});
                LocalSearch search = search(problem, LotPlan.empty(problem), seed);
                search.construct(true);
                search.descend();

                assertThat(replayed(search.ledger).totalCost())
                        .as("seed " + seed)
                        .isCloseTo(optimum, within(1e-5));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void anOverfullDayIsRepaired() {
        JointProblem problem = problem(SHOP.withCapacity(16.0));
        LocalSearch search = search(problem, fromNorthOn(problem, 0), 1);
        assertThat(search.ledger.feasible()).isFalse();

        search.construct(false);

        assertThat(replayed(search.ledger).breaches()).isEmpty();
    }

    @Test
    void planningAWindowAgainLeavesTheLotsAroundIt() {
        JointProblem problem = problem(SHOP);
        LotPlan weekly = fromNorthOn(problem, 0, 7, 14, 21);
        LocalSearch search = search(problem, weekly, 1);
        search.steering.aimVisit(problem.index(new Visit(NORTH, 14)), Steering.Aim.SHUT);

        assertThat(search.replan(0, 8, 13)).isTrue();

        List<Lot> lots = search.ledger.lots(0);
        assertThat(lots).startsWith(weekly.of(0).get(0)).endsWith(weekly.of(0).get(3));
        assertThat(lots).doesNotContain(weekly.of(0).get(2));
        assertThat(replayed(search.ledger).breaches()).isEmpty();
    }
}
