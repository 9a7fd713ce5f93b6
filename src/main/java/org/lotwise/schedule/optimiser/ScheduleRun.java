package org.lotwise.schedule.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.bound.BoundSearch;
import org.lotwise.schedule.bound.VisitShares;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.search.BestEffort;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.Progress;

/** One run of the optimiser. Its two lanes work in rounds, and share what they have only between rounds. */
final class ScheduleRun {
    // Shares of the workload.
    private static final double CONSTRUCTION = 0.02;
    private static final double FEASIBILITY = 0.05;
    private static final double FIRST_EXACT_ROUND = 0.005;
    private static final double EXACT = 3;
    private static final double OPENING = 0.2;
    private static final double RESTART = 0.11;
    private static final double REFINING = 0.13;

    /** A schedule that saves less than this share is not worth redrawing a page for. */
    private static final double CLEARLY_CHEAPER = 5e-4;

    private static final int RESTARTS = 4;
    private static final int REFININGS = 3;

    /** What a proof may take once the schedule has stopped improving: about a sixth of a second. */
    private static final long PROOF_WORK = 50_000_000;

    /** A proof that is under way may go on for longer, and much longer over so few days that it mostly succeeds. */
    private static final long OVERRUN = 10_000_000;

    private static final long PROVABLE_OVERRUN = 130_000_000;
    private static final int PROVABLE_DAYS = 91;

    /** A round that gains less than this share of the cost counts as having gained nothing. */
    private static final double WORTH_WAITING = 1e-4;

    /** A gap that is not worth another round. On many items it is still a lot of money. */
    private static final double NARROW_GAP = 5e-4;

    /** A gap that is worth another short pass. On a handful of items the answer is expected at once. */
    private static final double WIDE_GAP = 0.0025;

    private static final double WIDE_GAP_ON_A_HANDFUL = 0.01;
    private static final int HANDFUL = 9;

    /** From so many items on, one schedule takes all the work that there is, and the bound needs more of it. */
    private static final int MANY_ITEMS = 60;

    private final JointProblem problem;
    private final Lanes lanes;
    private final Workload load;
    private final boolean untilGap;
    private final boolean repeats;
    private final double gap;
    private final @Nullable Consumer<ScheduleResult> bestSoFar;
    private double handedOver = Double.POSITIVE_INFINITY;
    private final SearchLane first;
    private final SearchLane second;
    private final BoundSearch bounds;
    private final List<Candidate> pool = new ArrayList<>();
    private Candidate best;
    private Candidate polished;
    private int rounds;

    ScheduleRun(
            ScheduleModel model,
            ScheduleOptimiser settings,
            Lanes lanes,
            @Nullable Consumer<ScheduleResult> bestSoFar) {
        this.bestSoFar = bestSoFar;
        Double wanted = settings.gap();
        repeats = wanted != null && settings.mostWork() == Long.MAX_VALUE;
        this.lanes = lanes;
        // With priced shortages a half-made schedule keeps the rules, but leaves items out for no reason.
        lanes.setTimeLimit(!model.pricesShortages());
        problem = new JointProblem(model, lanes::checkpoint);
        load = Workload.of(problem, settings.mostWork());
        untilGap = wanted != null;
        gap = wanted == null ? ScheduleOptimiser.DEFAULT_GAP : Math.max(wanted, ScheduleResult.ROUNDING_GAP);
        first = new SearchLane(problem, load.search(), lanes::mustStop, 1);
        second = new SearchLane(problem, load.search(), lanes::mustStop, 2);
        bounds = new BoundSearch(problem, first.effort, load.bound(), ScheduleResult.ROUNDING_GAP / 2);
        best = Candidate.of(problem, LotPlan.empty(problem));
        polished = best;
    }

    ScheduleResult run(List<OrderLine> earlier) {
        LotPlan none = best.lots();
        round(
                () -> first.construct(none, share(CONSTRUCTION)),
                () -> problem.model.pricesShortages()
                        ? second.construct(none, share(CONSTRUCTION), true)
                        : Candidate.of(problem, BestEffort.of(problem, none, lanes::mustStop)));
        if (problem.model.pricesShortages()) {
            lanes.checkpoint();
            lanes.setTimeLimit(true);
        }
        if (!earlier.isEmpty()) {
            LotPlan old = problem.lots(earlier);
            round(() -> first.construct(old, share(CONSTRUCTION)), () -> Candidate.of(problem, old));
        }
        boolean impossible = !best.feasible() && provesImpossible();
        if (!impossible) {
            do {
                if (bounds.isExact() && !bounds.finished()) {
                    closeGap();
                } else {
                    improve();
                }
                round(
                        () -> {
                            bounds.sharpen(load.lastBound());
                            return best;
                        },
                        () -> best);
            } while (!isOver() && (repeats || isWorthAnotherPass()));
        }
        return best.feasible() ? result() : failure(impossible || bounds.bound() == Double.POSITIVE_INFINITY);
    }

    /** Meanwhile the other lane looks longer for a schedule. */
    private boolean provesImpossible() {
        Impossibility proof = new Impossibility(problem, first.effort, load);
        for (double part : List.of(FEASIBILITY, OPENING)) {
            if (!best.feasible() && !proof.found()) {
                round(() -> proof.attempt(best, share(part)), () -> second.anneal(best, share(part)));
            }
        }
        return !best.feasible() && proof.found();
    }

    /** A short pass is repeated within the workload while it leaves no schedule, or a wide gap. */
    private boolean isWorthAnotherPass() {
        double wide = problem.items.size() <= HANDFUL ? WIDE_GAP_ON_A_HANDFUL : WIDE_GAP;
        return !bounds.isExact() && first.effort.spent() + load.pass() <= load.work() && !isWithin(wide);
    }

    /** Rounds that double in length, so that an easy proof ends soon. A proof alone is not worth a long wait. */
    private void closeGap() {
        long start = first.effort.spent();
        long end = start + share(EXACT);
        long lastGain = start;
        long overrun = problem.days <= PROVABLE_DAYS ? PROVABLE_OVERRUN : OVERRUN;
        for (double part = FIRST_EXACT_ROUND; !isOver() && !bounds.finished(); part = Math.min(2 * part, OPENING)) {
            boolean patient = repeats || !best.feasible();
            long until = patient ? end : Math.min(end, Math.max(start + PROOF_WORK, lastGain + PROOF_WORK / 2));
            long work = Math.min(share(part), until - first.effort.spent());
            if (work <= 0) {
                return;
            }
            bounds.giveUpAt(patient ? Long.MAX_VALUE : until + overrun);
            double before = cheapest().upperBound();
            round(() -> bound(work), () -> second.anneal(best, work / 2));
            if (cheapest().upperBound() + WORTH_WAITING * Math.abs(cheapest().cost()) < before) {
                lastGain = first.effort.spent();
            }
        }
    }

    private void improve() {
        boolean many = problem.items.size() >= MANY_ITEMS;
        long opening = ofPass(many ? 2 * OPENING : OPENING);
        pool.clear();
        // On few items the restarts do better than this lane, which would only slow the warming up of the other.
        round(() -> boundThenAnneal(opening), () -> second.anneal(best, many ? opening : opening / 8));
        for (int i = 0; i < (many ? 1 : RESTARTS); i++) {
            VisitShares shares = bounds.shares();
            // Priced shortages make the multipliers slow to settle.
            boolean bounding = many || (problem.model.pricesShortages() && !bounds.rootDone());
            round(
                    () -> bounding ? boundThenAnneal(ofPass(RESTART)) : first.restart(best, shares, ofPass(RESTART)),
                    () -> second.restart(best, shares, ofPass(RESTART)));
        }
        long refining = ofPass(many ? OPENING : REFINING);
        for (int i = 0; i < REFININGS; i++) {
            List<Candidate> donors = many ? List.of() : List.copyOf(pool);
            round(() -> first.refine(best, donors, refining), () -> second.refine(best, donors, refining));
        }
    }

    private Candidate bound(long work) {
        bounds.run(cheapest().upperBound(), work);
        return bounds.found().map(lots -> Candidate.of(problem, lots)).orElse(best);
    }

    /** Branching pays only in a run that goes on until its gap. */
    private Candidate boundThenAnneal(long work) {
        long end = first.effort.spent() + work;
        if (untilGap && bounds.rootDone()) {
            bounds.run(cheapest().upperBound(), work);
        } else {
            bounds.runRoot(best.upperBound(), work);
        }
        return first.anneal(best, end - first.effort.spent());
    }

    private void round(Supplier<Candidate> one, Supplier<Candidate> other) {
        if (!isOver()) {
            Candidate[] found = {best, best, best, best};
            lanes.both(
                    () -> {
                        found[0] = one.get();
                        found[2] = first.polish(found[0]);
                    },
                    () -> {
                        found[1] = other.get();
                        found[3] = second.polish(found[1]);
                    },
                    this::progress);
            pool.addAll(List.of(found[0], found[1]));
            // The search goes on from the coarse schedules, whose lots its lattices can match.
            polished = polished.or(found[2]).or(found[3]);
            best = best.or(found[0]).or(found[1]);
            best = best.feasible() ? best : best.or(polished);
            rounds++;
            lanes.report(progress());
            handOver();
        }
    }

    private void handOver() {
        double cost = cheapest().upperBound();
        if (bestSoFar != null && !lanes.mustStop() && cost + CLEARLY_CHEAPER * Math.abs(cost) < handedOver) {
            handedOver = cost;
            bestSoFar.accept(result());
        }
    }

    private Candidate cheapest() {
        return best.or(polished);
    }

    private boolean isWithin(double relative) {
        return rounds > 0
                && best.feasible()
                && cheapest().cost() - bounds.bound()
                        <= Math.max(relative * Math.abs(cheapest().cost()), 2e-9);
    }

    /** Without a gap to reach, a proof ends a run early, or a narrow gap where there will be no proof. */
    private boolean isOver() {
        boolean settles = !bounds.isExact()
                && (load.brief() || (problem.model.pricesShortages() && problem.items.size() < MANY_ITEMS));
        return isWithin(untilGap ? gap : settles ? NARROW_GAP : ScheduleResult.ROUNDING_GAP)
                || bounds.bound() == Double.POSITIVE_INFINITY
                || lanes.mustStop();
    }

    private long share(double part) {
        return (long) (part * load.work());
    }

    private long ofPass(double part) {
        return (long) (part * load.pass());
    }

    private Progress progress() {
        double expected = bounds.isExact() ? PROOF_WORK : ofPass(1.1);
        double done = repeats ? lanes.shareOfTime() : (double) first.effort.shown() / expected;
        return new Progress(
                rounds,
                lanes.seconds(),
                Math.min(1, done),
                best.feasible() && rounds > 0 ? cheapest().cost() : Double.NaN,
                Double.NaN,
                bounds.bound());
    }

    private ScheduleResult result() {
        PricedSchedule schedule =
                Replay.of(problem.model, problem.lines(cheapest().lots()));
        double slip = Math.abs(schedule.totalCost() - cheapest().cost());
        // Stock may miss its rule by the tolerance, which the replay counts as lost and the search as owed.
        double explained =
                1e-9 * (Math.abs(problem.constant) + schedule.costs().purchase() + Math.abs(schedule.totalCost()))
                        + problem.items.stream()
                                .mapToDouble(item -> 4
                                        * DatedItem.TOLERANCE
                                        * (item.item.lowestPrice() + item.item.holding() + Math.abs(item.endSlope(0))))
                                .sum();
        if (!schedule.feasible() || slip > explained) {
            throw new IllegalStateException("The replay finds " + schedule.totalCost() + " and " + schedule.breaches()
                    + " for a schedule of " + cheapest().cost());
        }
        double bound = schedule.totalCost() - Math.max(0, cheapest().cost() - bounds.bound());
        return new ScheduleResult(schedule, bound, isWithin(gap), lanes.ending(), lanes.seconds(), Optional.empty());
    }

    private ScheduleResult failure(boolean proven) {
        lanes.checkpoint();
        PricedSchedule effort =
                Replay.of(problem.model, problem.lines(BestEffort.of(problem, best.lots(), lanes::mustStop)));
        lanes.checkpoint();
        if (effort.feasible()) {
            best = Candidate.of(problem, problem.lots(effort.orderLines()));
            return result();
        }
        String why = new ScheduleDiagnosis(problem, load, lanes::mustStop).explain(best, effort, proven);
        NoPlanException failure =
                new NoPlanException(proven ? NoPlanException.Reason.INFEASIBLE : NoPlanException.Reason.NOT_FOUND, why);
        return new ScheduleResult(
                effort, Double.POSITIVE_INFINITY, false, lanes.ending(), lanes.seconds(), Optional.of(failure));
    }
}
