package org.lotwise.schedule.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.Source;

/** Plans one item again within a window of days, at the least extra cost given all others. Not thread-safe. */
final class Replanner {
    /** A source takes part in a lattice if its lots are then at most so many packs or steps. */
    private static final int LARGEST_LOT = 8;

    private static final double MOST_STATES = 2e6;

    /** How many steps either way a refinement looks. */
    private static final int TUBE = 6;

    private static final int CALL_WORK = 400;

    private final Ledger ledger;
    private final Effort effort;
    private final LotSizing program;
    private final ExtraCost extra;
    private final Lattice lattice;
    private final long[][] steps;

    Replanner(Ledger ledger, Steering steering, Effort effort, Lattice lattice) {
        this.ledger = ledger;
        this.effort = effort;
        this.lattice = lattice;
        program = new LotSizing(effort);
        extra = new ExtraCost(ledger, steering, program);
        steps = new long[ledger.problem.items.size()][];
    }

    /** The lattices to try for an item: the exact one if it is small enough, else one for each pack size. */
    long[] steps(int position) {
        if (steps[position] == null) {
            ItemProblem item = ledger.problem.items.get(position);
            long exact = Lattice.exact(item);
            steps[position] = lattice.step(item, exact) == exact
                    ? new long[] {exact}
                    : item.sources().stream()
                            .mapToLong(source -> lattice.step(item, source.packThousandths))
                            .distinct()
                            .toArray();
        }
        return steps[position];
    }

    /** The item's lots with those from one day to another chosen anew; empty if no choice keeps its stock rules. */
    Optional<List<Lot>> replan(int position, int fromDay, int toDay, long thousandths) {
        ItemProblem item = ledger.problem.items.get(position);
        List<Lot> old = ledger.lots(position);
        int from = item.stageFrom(fromDay);
        int to = item.stageFrom(toDay + 1);
        if (from >= to) {
            return Optional.empty();
        }
        effort.spend(CALL_WORK);
        int head = 0;
        double before = 0;
        while (head < old.size() && old.get(head).stage() < from) {
            before += old.get(head++).quantity();
        }
        int tail = head;
        double inside = 0;
        while (tail < old.size() && old.get(tail).stage() < to) {
            inside += old.get(tail).quantity();
            ledger.book(item, old.get(tail++), -1);
        }
        // The lots after the window stay, so it must end between what they need and what their shelf life allows.
        double later = 0;
        double endNeed = 0;
        double endCeiling = Double.POSITIVE_INFINITY;
        for (Lot lot : old.subList(tail, old.size())) {
            endNeed = Math.max(endNeed, item.need(lot.stage() - 1) - later);
            later += lot.quantity();
            endCeiling = Math.min(endCeiling, item.ceiling(lot.stage()) - later);
        }
        endNeed = Math.max(endNeed, item.totalNeed() - later);
        double step = thousandths / 1000.0;
        build(item, from, to, thousandths, before, endNeed, endCeiling, tail == old.size() ? -1 : inside);
        old.subList(head, tail).forEach(lot -> ledger.book(item, lot, 1));
        if (program.size() > MOST_STATES || program.solve(item, before + later, step) == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        List<Lot> lots = new ArrayList<>(old.subList(0, head));
        program.trace((stage, slot, count) ->
                lots.add(new Lot(stage, item.sourceAt(slot), count * lotPacks(item.sourceAt(slot), thousandths))));
        lots.addAll(old.subList(tail, old.size()));
        return Optional.of(lots);
    }

    /** The item's lots on the same slots, each resized by a few steps of a finer lattice. */
    Optional<List<Lot>> refine(int position, long thousandths) {
        ItemProblem item = ledger.problem.items.get(position);
        List<Lot> old = ledger.lots(position);
        double step = thousandths / 1000.0;
        effort.spend(CALL_WORK);
        old.forEach(lot -> ledger.book(item, lot, -1));
        program.start();
        // What is not a whole number of lots stays as it is, beside the state.
        double beside = 0;
        long state = 0;
        for (int at = 0; at < old.size(); at++) {
            Lot lot = old.get(at);
            long lotPacks = lotPacks(lot.source(), thousandths);
            int slot = slotOf(item, lot);
            long stride = lotPacks == 0 ? 1 : lotPacks * lot.source().packThousandths / thousandths;
            if (lotPacks == 0) {
                program.segment(slot, 1, 0, 0, 0, 0);
            } else {
                extra.addSegments(item, lot.stage(), slot, lot.packs() % lotPacks, lotPacks, stride);
                state += lot.packs() / lotPacks * stride;
            }
            beside += lot.source().pack * (lotPacks == 0 ? lot.packs() : lot.packs() % lotPacks);
            double need = item.need(at + 1 < old.size() ? old.get(at + 1).stage() - 1 : item.stages() - 1);
            long ceiling = LotSizing.stepsWithin(item.ceiling(lot.stage()) - beside, step);
            program.endStage(
                    at,
                    Math.max(state - TUBE, LotSizing.stepsCovering(need - beside, step)),
                    Math.min(ceiling, state + TUBE),
                    ceiling,
                    false);
        }
        old.forEach(lot -> ledger.book(item, lot, 1));
        if (program.solve(item, beside, step) == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        List<Lot> lots = new ArrayList<>(old);
        program.trace((at, slot, count) -> {
            Lot lot = old.get(at);
            long lotPacks = lotPacks(lot.source(), thousandths);
            lots.set(
                    at,
                    lotPacks == 0
                            ? lot
                            : new Lot(lot.stage(), lot.source(), lot.packs() % lotPacks + count * lotPacks));
        });
        return Optional.of(lots);
    }

    /** Buying much more than the window has now can pay only at the end of the horizon, which a negative amount stands for. */
    private void build(
            ItemProblem item,
            int from,
            int to,
            long thousandths,
            double before,
            double endNeed,
            double endCeiling,
            double present) {
        double step = thousandths / 1000.0;
        List<Source> sources = item.sources();
        long[] lotPacks = new long[sources.size()];
        long padding = 1;
        for (int i = 0; i < lotPacks.length; i++) {
            lotPacks[i] = lotPacks(sources.get(i), thousandths);
            padding = Math.max(padding, lotPacks[i] * sources.get(i).packThousandths / thousandths);
        }
        long last = LotSizing.stepsCovering(endNeed - before, step);
        long top = Math.max(last, LotSizing.stepsCovering(present, step))
                + Math.min(2 * padding, lattice.states())
                + last / 16;
        long reachable = 0;
        program.start();
        for (int stage = from; stage < to; stage++) {
            for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                Source source = item.sourceAt(slot);
                long packs = lotPacks[sources.indexOf(source)];
                if (packs > 0) {
                    extra.addSegments(item, stage, slot, 0, packs, packs * source.packThousandths / thousandths);
                }
            }
            long low = stage == to - 1 ? last : LotSizing.stepsCovering(item.need(stage) - before, step);
            if (program.hasSegments()) {
                long ceiling = LotSizing.stepsWithin(Math.min(endCeiling, item.ceiling(stage)) - before, step);
                reachable = Math.max(reachable, ceiling);
                program.endStage(stage, low, Math.min(top, reachable), ceiling, present < 0);
            } else {
                program.raiseLast(low);
            }
        }
    }

    /** The fewest packs that are a whole number of steps; 0 if that is too many. */
    private static long lotPacks(Source source, long thousandths) {
        if (source.packThousandths % thousandths == 0) {
            return 1;
        }
        long lot = Lattice.lcm(source.packThousandths, thousandths);
        return lot / LARGEST_LOT > Math.max(source.packThousandths, thousandths) ? 0 : lot / source.packThousandths;
    }

    private static int slotOf(ItemProblem item, Lot lot) {
        int slot = item.firstSlot(lot.stage());
        while (!item.sourceAt(slot).equals(lot.source())) {
            slot++;
        }
        return slot;
    }
}
