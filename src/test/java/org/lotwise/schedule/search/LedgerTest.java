package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.schedule.search.TwoSuppliers.SHOP;
import static org.lotwise.schedule.search.TwoSuppliers.deliveryDays;
import static org.lotwise.schedule.search.TwoSuppliers.fromNorthOn;
import static org.lotwise.schedule.search.TwoSuppliers.problem;
import static org.lotwise.schedule.search.TwoSuppliers.replayed;
import static org.lotwise.schedule.search.TwoSuppliers.search;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.TinyShops;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;

class LedgerTest {
    @Test
    void undoGoesBackToTheLastCommit() {
        JointProblem problem = problem(SHOP);
        Ledger ledger = new Ledger(problem, fromNorthOn(problem, 0, 7, 14, 21));
        ledger.set(0, fromNorthOn(problem, 0, 14).of(0));
        ledger.commit();
        PricedSchedule committed = replayed(ledger);

        ledger.set(1, fromNorthOn(problem, 0).of(1));
        assertThat(ledger.changedItems()).containsExactly(1);
        assertThat(deliveryDays(ledger)).containsExactly(0, 14);
        ledger.undo();

        assertThat(replayed(ledger).orderLines()).isEqualTo(committed.orderLines());
    }

    @Test
    void anOverfullDayCountsAtTheGoodsWorth() {
        JointProblem problem = problem(SHOP.withCapacity(30.0));
        Ledger ledger = new Ledger(problem, fromNorthOn(problem, 0, 7));

        assertThat(ledger.troubledDays()).containsExactly(7);
        assertThat(ledger.excess()).isCloseTo((42 - 30) * 36.5, within(1e-3));
        assertThat(ledger.plansEveryItem()).isTrue();
    }

    @Test
    void itsRunningCostIsTheReplaysAfterAnyMove() {
        int made = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance shop = TinyShops.eventful(new Random(seed * 7919L));
            JointProblem problem = new JointProblem(
                    new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(TinyShops.START, 21)), () -> {});
            LocalSearch search = search(problem, LotPlan.empty(problem), seed);
            search.construct(false);
            VisitMoves moves = new VisitMoves(search);
            for (int move = 0;
                    move < 10
                            && search.ledger.plansEveryItem()
                            && !moves.visits().isEmpty();
                    move++) {
                made += moves.make(moves.draw()) ? 1 : 0;
                replayed(search.ledger);
                search.steering.reset();
            }
        }
        assertThat(made).isGreaterThan(500);
    }
}
