package org.lotwise.schedule.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.ShortfallCost;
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
    private final Steering steering;
    private final Effort effort;
    private final LotSizing program;
    private final ExtraCost extra;
    private final Lattice lattice;
    private final long[][] steps;

    Replanner(Ledger ledger, Steering steering, Effort effort, Lattice lattice) {
        this.ledger = ledger;
        this.steering = steering;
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
        int from = item.stageFrom(fromDay);
        int to = item.stageFrom(toDay + 1);
        if (from >= to) {
            return Optional.empty();
        }
        Window window = Window.of(item, ledger.lots(position), from, to);
        boolean mayRunOut = item.shortfall != null && steering.mayRunOut;
        Optional<List<Lot>> lots = replan(window, thousandths, mayRunOut);
        return lots.isEmpty() && item.shortfall != null && !mayRunOut ? replan(window, thousandths, true) : lots;
    }

    private Optional<List<Lot>> replan(Window window, long thousandths, boolean mayRunOut) {
        ItemProblem item = window.item();
        effort.spend(CALL_WORK);
        window.inside().forEach(lot -> ledger.book(item, lot, -1));
        long tailStates = build(window, thousandths, mayRunOut);
        window.inside().forEach(lot -> ledger.book(item, lot, 1));
        double step = thousandths / 1000.0;
        if (program.size() > MOST_STATES) {
            return Optional.empty();
        }
        effort.spend(tailStates * window.tailWork());
        double least = item.shortfall == null
                ? program.solve(item, window.before() + window.later(), step)
                : program.solve(window, window.before(), step);
        if (least == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        List<Lot> lots = new ArrayList<>(window.head());
        program.trace((stage, slot, count) ->
                lots.add(new Lot(stage, item.sourceAt(slot), count * lotPacks(item.sourceAt(slot), thousandths))));
        lots.addAll(window.tail());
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
        ShortfallCost shortfall = item.shortfall;
        // What is not a whole number of lots stays as it is, beside the state. So does what is written off.
        double beside = old.isEmpty() ? 0 : item.carried(old.get(0).stage(), 0);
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
            int next = at + 1 < old.size() ? old.get(at + 1).stage() : item.stages();
            double need = shortfall == null ? item.need(next - 1) : 0;
            long ceiling = LotSizing.stepsWithin(item.ceiling(lot.stage()) - beside, step);
            program.endStage(
                    at,
                    Math.max(state - TUBE, LotSizing.stepsCovering(need - beside, step)),
                    Math.min(ceiling, state + TUBE),
                    ceiling,
                    false);
            if (shortfall != null) {
                program.lasts(shortfall, lot.stage(), next, beside, 0);
                beside = item.carried(next, beside + step * state) - step * state;
            }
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

    /** Sets up the program, and returns the number of states in which the window may end. */
    private long build(Window window, long thousandths, boolean mayRunOut) {
        ItemProblem item = window.item();
        ShortfallCost shortfall = item.shortfall;
        double step = thousandths / 1000.0;
        double before = window.before();
        List<Source> sources = item.sources();
        long[] lotPacks = new long[sources.size()];
        long padding = 1;
        for (int i = 0; i < lotPacks.length; i++) {
            lotPacks[i] = lotPacks(sources.get(i), thousandths);
            padding = Math.max(padding, lotPacks[i] * sources.get(i).packThousandths / thousandths);
        }
        // Buying much more than the window has now can pay only at the end of the horizon.
        boolean open = window.tail().isEmpty();
        long last = window.leastState(step, mayRunOut);
        long enough = LotSizing.stepsCovering(window.enough() - before, step);
        long top = Math.max(enough, open ? 0 : LotSizing.stepsCovering(window.present(), step))
                + Math.min(2 * padding, lattice.states())
                + enough / 16;
        double endCeiling = window.endCeiling();
        long reachable = 0;
        int since = window.from();
        program.start();
        program.calmFrom(enough, false);
        for (int stage = window.from(); stage < window.to(); stage++) {
            for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                Source source = item.sourceAt(slot);
                long packs = lotPacks[sources.indexOf(source)];
                if (packs > 0) {
                    extra.addSegments(item, stage, slot, 0, packs, packs * source.packThousandths / thousandths);
                }
            }
            long low = stage == window.to() - 1
                    ? last
                    : mayRunOut ? 0 : LotSizing.stepsCovering(item.need(stage) - before, step);
            if (program.hasSegments()) {
                if (shortfall != null) {
                    long empty = program.lasts(shortfall, since, stage, before, window.emptyState(stage, step));
                    low = Math.max(low, empty);
                    reachable = Math.max(reachable, empty);
                    since = stage;
                }
                long ceiling = LotSizing.stepsWithin(Math.min(endCeiling, item.ceiling(stage)) - before, step);
                reachable = Math.max(reachable, ceiling);
                program.endStage(stage, low, Math.min(top, reachable), ceiling, open);
            } else {
                program.raiseLast(low);
            }
        }
        if (shortfall == null) {
            return 0;
        }
        long empty = program.lasts(shortfall, since, window.next(), before, window.emptyState(window.next(), step));
        return Math.max(1, Math.min(top, reachable) - empty);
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
