package org.lotwise.schedule.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;

/**
 * Takes some weeks from another schedule, and mends the seams. Two good schedules tend to be weak in different weeks, so
 * this mends what single moves no longer can.
 */
final class Crossover {
    private static final int SEAM_DAYS = 12;
    private static final int LOT_WORK = 40;

    private final LocalSearch search;
    private final JointProblem problem;
    private final Ledger ledger;

    Crossover(LocalSearch search) {
        this.search = search;
        problem = search.problem;
        ledger = search.ledger;
    }

    /** Puts the donor's lots from one day up to another into the ledger. False if some item's stock cannot be mended. */
    boolean splice(LotPlan donor, int from, int to) {
        LotPlan own = ledger.snapshot();
        return join(donor, to) && (from <= 0 || join(own, from));
    }

    /** Replaces all lots before a day. */
    private boolean join(LotPlan head, int day) {
        IntStream.Builder torn = IntStream.builder();
        for (int position = 0; position < head.items(); position++) {
            int stage = problem.items.get(position).stageFrom(day);
            List<Lot> lots = new ArrayList<>();
            double difference = 0;
            for (Lot lot : head.of(position)) {
                if (lot.stage() < stage) {
                    lots.add(lot);
                    difference += lot.quantity();
                }
            }
            for (Lot lot : ledger.lots(position)) {
                if (lot.stage() < stage) {
                    difference -= lot.quantity();
                } else {
                    lots.add(lot);
                }
            }
            search.effort.spend((long) LOT_WORK * lots.size());
            ledger.set(position, lots);
            if (Math.abs(difference) > DatedItem.TOLERANCE && day < problem.days) {
                torn.add(position);
            }
        }
        int reach = 1 + search.random.nextInt(SEAM_DAYS);
        search.steering.penalty = LocalSearch.LOW_PENALTY * (1 + search.random.nextInt(20));
        search.aimAtFreeVisits(day - SEAM_DAYS, day + SEAM_DAYS);
        int[] items = search.shuffled(torn.build().toArray());
        for (int item : items) {
            if (search.effort.interrupted() || !search.replan(item, day - reach, day + reach)) {
                return false;
            }
        }
        search.repair(day - reach, day + reach);
        for (int item : search.shuffled(items)) {
            if (!search.effort.interrupted()) {
                search.improve(item, day - reach, day + reach);
            }
        }
        return ledger.plansEveryItem();
    }
}
