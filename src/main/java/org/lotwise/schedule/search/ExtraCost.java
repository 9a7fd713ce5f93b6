package org.lotwise.schedule.search;

import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;
import org.lotwise.schedule.search.Steering.Aim;

/** What a line adds to a ledger, given all other items: linear in its packs between breaks, thresholds and limits. */
final class ExtraCost {
    private final JointProblem problem;
    private final Ledger ledger;
    private final Steering steering;
    private final LotSizing program;

    ExtraCost(Ledger ledger, Steering steering, LotSizing program) {
        problem = ledger.problem;
        this.ledger = ledger;
        this.steering = steering;
        this.program = program;
    }

    /** Adds a slot's segments, for lines of basePacks + lots × lotPacks. */
    void addSegments(ItemProblem item, int stage, int slot, long basePacks, long lotPacks, long stride) {
        Source source = item.sourceAt(slot);
        int day = item.day(stage);
        int visit = problem.visit(source.supplier, day);
        SupplierTerms terms = problem.terms.get(source.supplier);
        Aim aim = steering.visit(visit);
        boolean visitOpen = ledger.visitLines[visit] > 0 || aim != Aim.ANY;
        boolean dayOpen = ledger.dayLines[day] > 0 || aim != Aim.ANY || steering.day(day) == Aim.OPEN;
        if (aim == Aim.SHUT
                || steering.day(day) == Aim.SHUT
                || (!steering.mayOpen && ((!visitOpen && terms.any()) || (!dayOpen && problem.majorCost(day) > 0)))) {
            return;
        }
        double penalty = steering.penalty;
        double volumePenalty = penalty * ledger.volumeWorth;
        // What the line must bring to reach each threshold, and may bring within each limit.
        double toMinimum = (aim == Aim.FREE ? terms.freeFrom() : terms.minimum()) - ledger.visitGoods[visit];
        double toFree = aim == Aim.FREE ? 0 : terms.freeFrom() - ledger.visitGoods[visit];
        double volumeRoom = problem.room(day) - ledger.dayVolume[day];
        double goodsRoom = problem.goodsRoom(day) - ledger.dayGoods[day];
        double already = (visitOpen ? (toFree > 0 ? terms.fee() : 0) + charge(penalty, toMinimum) : 0)
                + (ledger.dayLines[day] > 0 ? charge(volumePenalty, -volumeRoom) + charge(penalty, -goodsRoom) : 0);
        double fixed = source.minorCost + (dayOpen ? 0 : problem.majorCost(day)) - already;
        double carrying = item.carrying(stage);
        double baseUnits = basePacks * source.pack;
        double lotUnits = lotPacks * source.pack;
        double lotVolume = lotUnits * item.volume;
        for (int tier = 0; tier < source.tiers(); tier++) {
            long lots = Math.max(0, -Math.floorDiv(basePacks - source.first(tier), lotPacks));
            long last = Math.floorDiv(source.last(tier) - basePacks, lotPacks) + (tier + 1 == source.tiers() ? 1 : 0);
            last = Math.min(last, Math.floorDiv(item.shelfPacks(stage, source) - basePacks, lotPacks));
            double baseGoods = source.fixed(tier) + source.price(tier) * baseUnits;
            double lotGoods = source.price(tier) * lotUnits;
            long reachesMinimum = firstReaching(toMinimum - baseGoods, lotGoods);
            long reachesFree = firstReaching(toFree - baseGoods, lotGoods);
            long overfills = firstPassing(volumeRoom - baseUnits * item.volume, lotVolume);
            long overspends = firstPassing(goodsRoom - baseGoods, lotGoods);
            while (lots <= last) {
                long end = last + 1;
                double cost = fixed + baseGoods + carrying * baseUnits;
                double perLot = lotGoods + carrying * lotUnits;
                if (lots < reachesMinimum) {
                    end = Math.min(end, reachesMinimum);
                    cost += steering.breach() + penalty * (toMinimum - baseGoods);
                    perLot -= penalty * lotGoods;
                }
                if (lots < reachesFree) {
                    end = Math.min(end, reachesFree);
                    cost += terms.fee();
                }
                if (lots < overfills) {
                    end = Math.min(end, overfills);
                } else {
                    cost += steering.breach() + volumePenalty * (baseUnits * item.volume - volumeRoom);
                    perLot += volumePenalty * lotVolume;
                }
                if (lots < overspends) {
                    end = Math.min(end, overspends);
                } else {
                    cost += steering.breach() + penalty * (baseGoods - goodsRoom);
                    perLot += penalty * lotGoods;
                }
                if (!steering.keepsRules || (lots >= reachesMinimum && lots < overfills && lots < overspends)) {
                    program.segment(slot, stride, lots, end - 1, cost, perLot);
                }
                lots = end;
            }
        }
    }

    private double charge(double price, double missed) {
        return missed > 0 ? steering.breach() + price * missed : 0;
    }

    private static long firstReaching(double amount, double perLot) {
        return amount <= 0 ? 0 : (long) Math.min((double) LotSizing.UNLIMITED, Math.ceil(amount / perLot));
    }

    private static long firstPassing(double room, double perLot) {
        return room < 0 ? 0 : perLot == 0 ? LotSizing.UNLIMITED : LotSizing.stepsWithin(room, perLot) + 1;
    }
}
