package org.lotwise.schedule.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.SupplierTerms;
import org.lotwise.schedule.lotsizing.Visit;
import org.lotwise.schedule.search.Steering.Aim;

/** Closes, opens or moves one visit, and plans the items again in the weeks around it. Not thread-safe. */
final class VisitMoves {
    // The days on either side of a move in which items are planned again.
    private static final int LEAST_REACH = 4;
    private static final int MOST_REACH = 20;

    /** A move starts at up to so many times the lowest penalty. */
    private static final double PENALTY_SPREAD = 25;

    /** A move on a large instance plans no more items again than it must, and at most so many that it need not. */
    private static final int MOST_INVITED = 400;

    private static final int NEARBY_DAYS = 7;

    /** Whether a move is about one supplier's lines on a day, or about all. */
    enum Scope {
        VISIT,
        DAY
    }

    /** A move, and the days in which items are planned again for it. */
    record Trial(Move move, Visit visit, Scope scope, int from, int to) {}

    private final LocalSearch search;
    private final JointProblem problem;
    private final Ledger ledger;
    private final Steering steering;
    private final SplittableRandom random;
    private final List<Visit> visits;

    VisitMoves(LocalSearch search) {
        this.search = search;
        problem = search.problem;
        ledger = search.ledger;
        steering = search.steering;
        random = search.random;
        visits = problem.possibleVisits().mapToObj(problem::visitAt).toList();
    }

    /** Those on which any item can come. */
    List<Visit> visits() {
        return visits;
    }

    /** Chooses a move at random, and how freely the items may answer it. */
    Trial draw() {
        boolean wholeDay = problem.majorCost > 0 && random.nextInt(4) == 0;
        Visit visit = pick();
        Scope scope = wholeDay || !problem.termsOf(visit).any() ? Scope.DAY : Scope.VISIT;
        int reach = LEAST_REACH + random.nextInt(MOST_REACH - LEAST_REACH);
        steering.penalty = LocalSearch.LOW_PENALTY * StrictMath.pow(PENALTY_SPREAD, random.nextDouble());
        steering.mayOpen = random.nextInt(4) == 0;
        Move move = ledger.isOpen(visit) ? Move.draw(random) : Move.OPEN;
        return new Trial(move, visit, scope, visit.day() - reach, visit.day() + reach);
    }

    /** Makes a move in the ledger, and repairs what it breaks. False if an item that must leave has nowhere to go. */
    boolean make(Trial trial) {
        search.aimAtFreeVisits(trial.from, trial.to);
        int[] leaving = trial.move.shuts ? shut(trial.visit, trial.scope) : new int[0];
        int[] invited = invite(trial)
                .distinct()
                .filter(item -> Arrays.binarySearch(leaving, item) < 0)
                .toArray();
        for (int item : search.shuffled(leaving)) {
            if (!replan(item, trial)) {
                return false;
            }
        }
        for (int item : search.shuffled(invited)) {
            replan(item, trial);
        }
        search.repair(trial.from, trial.to);
        return true;
    }

    /** A last pass at the true costs, over the items that a move has changed. */
    void settle(Trial trial) {
        steering.mayOpen = false;
        for (int item : search.shuffled(ledger.changedItems())) {
            if (!search.effort.interrupted()) {
                search.improve(item, trial.from, trial.to);
            }
        }
    }

    /** Steers the visits as the move has it, and returns the items that may gain from that. */
    private IntStream invite(Trial trial) {
        Visit visit = trial.visit;
        return switch (trial.move) {
            case OPEN -> open(visit, trial.scope);
            case CLOSE -> IntStream.empty();
            case SHIFT ->
                neighbour(visit).map(other -> open(other, trial.scope)).orElseGet(IntStream::empty);
            case SHIFT_TWO ->
                neighbour(visit)
                        .map(other -> IntStream.concat(open(other, trial.scope), shiftOn(visit, other, trial.scope)))
                        .orElseGet(IntStream::empty);
            case SWAP -> {
                Visit other = nearby(visit.day());
                yield other.equals(visit) ? IntStream.empty() : open(other, trial.scope);
            }
            case SWITCH_MODE, REFILL -> {
                SupplierTerms terms = problem.termsOf(visit);
                boolean free = ledger.goods(visit) >= terms.freeFrom();
                boolean aimsAtFree = terms.canBeFree() && free == (trial.move == Move.REFILL);
                steering.aimVisit(problem.index(visit), aimsAtFree ? Aim.FREE : Aim.ANY);
                yield someOf(search.itemsOf(visit.supplier()));
            }
        };
    }

    /** Mostly an open visit; while a rule is broken, mostly one near it. */
    private Visit pick() {
        if (!ledger.feasible() && random.nextInt(4) > 0) {
            int[] days = ledger.troubledDays();
            return nearby(days[random.nextInt(days.length)]);
        }
        boolean open = random.nextInt(8) > 0;
        return anyThat(visit -> ledger.isOpen(visit) == open, 50);
    }

    /** A visit of any supplier within about a week of a day. */
    private Visit nearby(int day) {
        return anyThat(visit -> Math.abs(visit.day() - day) <= NEARBY_DAYS, 200);
    }

    /** After so many tries, any at all. */
    private Visit anyThat(Predicate<Visit> suits, int tries) {
        Visit visit = visits.get(random.nextInt(visits.size()));
        for (int i = 0; i < tries && !suits.test(visit); i++) {
            visit = visits.get(random.nextInt(visits.size()));
        }
        return visit;
    }

    /** One of the same supplier's next possible visits, before or after. */
    private Optional<Visit> neighbour(Visit visit) {
        int direction = random.nextBoolean() ? 1 : -1;
        int at = Collections.binarySearch(visits, visit, Comparator.comparingInt(problem::index));
        boolean exists;
        do {
            at += direction;
            exists = at >= 0 && at < visits.size();
        } while (exists && random.nextInt(3) == 0);
        return exists
                ? Optional.of(visits.get(at)).filter(other -> other.supplier() == visit.supplier())
                : Optional.empty();
    }

    /** Moves the supplier's next open visit the same way, since a rhythm seldom shifts at one visit alone. */
    private IntStream shiftOn(Visit visit, Visit moved, Scope scope) {
        int direction = random.nextBoolean() ? 1 : -1;
        for (int day = visit.day() + direction; day >= 0 && day < problem.days; day += direction) {
            Visit next = visit.on(day);
            if (ledger.isOpen(next) && !next.equals(moved)) {
                Visit target = visit.on(day + moved.day() - visit.day());
                return problem.isPossible(target) && !target.equals(visit)
                        ? IntStream.concat(Arrays.stream(shut(next, scope)), open(target, scope))
                        : IntStream.empty();
            }
        }
        return IntStream.empty();
    }

    /** Returns the items that must leave, in order. */
    private int[] shut(Visit visit, Scope scope) {
        if (scope == Scope.DAY) {
            steering.aimDay(visit.day(), Aim.SHUT);
            return search.itemsOn(visit.day());
        }
        steering.aimVisit(problem.index(visit), Aim.SHUT);
        return search.itemsOn(visit);
    }

    private IntStream open(Visit visit, Scope scope) {
        SupplierTerms terms = problem.termsOf(visit);
        steering.aimDay(visit.day(), Aim.OPEN);
        steering.aimVisit(problem.index(visit), terms.canBeFree() && random.nextInt(3) == 0 ? Aim.FREE : Aim.OPEN);
        return someOf(scope == Scope.DAY && !terms.any() ? search.allItems() : search.itemsOf(visit.supplier()));
    }

    private IntStream someOf(int[] items) {
        return Arrays.stream(
                items.length <= MOST_INVITED ? items : Arrays.copyOf(search.shuffled(items), MOST_INVITED));
    }

    private boolean replan(int item, Trial trial) {
        if (search.effort.interrupted()) {
            return false;
        }
        boolean mayOpen = steering.mayOpen;
        boolean done = search.replan(item, trial.from, trial.to);
        steering.mayOpen = true;
        done = done || (!mayOpen && search.replan(item, trial.from, trial.to));
        steering.mayOpen = mayOpen;
        return done;
    }
}
