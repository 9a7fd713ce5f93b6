package org.lotwise.schedule.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.SupplierTerms;
import org.lotwise.schedule.search.Steering.Aim;

/** Simulated annealing over visits: it closes, opens or moves one, and plans the items again in the weeks around it. */
public final class Annealing {
    private static final int MOVE_WORK = 3_000;
    private static final int MOVES_A_CROSSOVER = 4;
    private static final int LONGEST_CROSSOVER = 90;

    // The days on either side of a move in which items are planned again.
    private static final int LEAST_REACH = 4;
    private static final int MOST_REACH = 20;

    /** A move starts at up to so many times the lowest penalty. */
    private static final double PENALTY_SPREAD = 25;

    /** The moves on an open visit, each about as often as it gains for its work. */
    private static final List<Move> MOVES = Stream.of(Move.values())
            .flatMap(move -> Collections.nCopies(move.weight, move).stream())
            .toList();

    /** A move on a large instance plans no more items again than it must, and at most so many that it need not. */
    private static final int MOST_INVITED = 400;

    private final LocalSearch search;
    private final JointProblem problem;
    private final Ledger ledger;
    private final Steering steering;
    private final SplittableRandom random;
    private final BitSet possible = new BitSet();
    private final int[] visits;
    private final List<List<List<Lot>>> donors;
    private final Crossover crossover;
    private List<List<Lot>> best;
    private double bestObjective;

    private enum Move {
        OPEN(false, 0),
        CLOSE(true, 3),
        /** To one of the supplier's next days. */
        SHIFT(true, 4),
        /** Likewise, with the supplier's next visit. */
        SHIFT_TWO(true, 1),
        /** For a visit of any supplier nearby. */
        SWAP(true, 1),
        /** From paid to free, or back. */
        SWITCH_MODE(false, 4),
        /** Only the supplier's items are planned again. */
        REFILL(false, 2);

        final boolean shuts;
        final int weight;

        Move(boolean shuts, int weight) {
            this.shuts = shuts;
            this.weight = weight;
        }
    }

    /** Now and then a move takes some weeks from one of the donors, which are other good schedules. */
    public Annealing(LocalSearch search, List<List<List<Lot>>> donors) {
        this.donors = donors;
        crossover = new Crossover(search);
        this.search = search;
        problem = search.problem;
        ledger = search.ledger;
        steering = search.steering;
        random = search.random;
        for (ItemProblem item : problem.items) {
            for (int stage = 0; stage < item.stages(); stage++) {
                for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                    possible.set(problem.visit(item.sourceAt(slot).supplier, item.day(stage)));
                }
            }
        }
        visits = possible.stream().toArray();
        best = ledger.snapshot();
        bestObjective = search.objective();
    }

    /** The best schedule that it has been through. */
    public List<List<Lot>> best() {
        return best;
    }

    /** Makes moves for so much work, while the temperature falls between two shares of a visit's usual cost. */
    public void run(long work, double hot, double cold) {
        double scale = visitCost();
        long start = search.effort.spent();
        search.effort.allow(work);
        while (visits.length > 0 && ledger.plansEveryItem() && !search.effort.exhausted()) {
            double temperature =
                    scale * hot * StrictMath.pow(cold / hot, (search.effort.spent() - start) / (double) work);
            double bearable = search.objective() - temperature * StrictMath.log(1 - random.nextDouble());
            search.effort.spend(MOVE_WORK);
            boolean moved =
                    (!donors.isEmpty() && random.nextInt(MOVES_A_CROSSOVER) == 0) ? cross() : move(bearable, scale);
            if (moved && search.objective() <= bearable) {
                ledger.commit();
                if (search.objective() < bestObjective - 1e-9) {
                    best = ledger.snapshot();
                    bestObjective = search.objective();
                }
            } else {
                ledger.undo();
            }
            steering.reset();
        }
    }

    private double visitCost() {
        int[] open = Arrays.stream(visits)
                .filter(visit -> ledger.visitLines[visit] > 0)
                .toArray();
        double fee = Arrays.stream(open)
                .mapToDouble(visit -> problem.termsOf(visit).fee())
                .average()
                .orElse(0);
        double goods = Arrays.stream(open)
                .mapToDouble(visit -> ledger.visitGoods[visit])
                .average()
                .orElse(0);
        return Math.max(fee + problem.majorCost, Math.min(goods, 1e4) / 1e3);
    }

    private boolean cross() {
        int length = 7 + random.nextInt(LONGEST_CROSSOVER);
        int from = random.nextInt(problem.days + length) - length;
        return crossover.splice(
                donors.get(random.nextInt(donors.size())), from, Math.min(problem.days, from + length + 1));
    }

    private boolean move(double bearable, double scale) {
        boolean wholeDay = problem.majorCost > 0 && random.nextInt(4) == 0;
        int visit = pick();
        int supplier = wholeDay || !problem.termsOf(visit).any() ? -1 : visit / problem.days;
        int reach = LEAST_REACH + random.nextInt(MOST_REACH - LEAST_REACH);
        int from = visit % problem.days - reach;
        int to = visit % problem.days + reach;
        steering.penalty = LocalSearch.LOW_PENALTY * StrictMath.pow(PENALTY_SPREAD, random.nextDouble());
        steering.mayOpen = random.nextInt(4) == 0;
        search.aimAtFreeVisits(from, to);
        Move move = ledger.visitLines[visit] == 0 ? Move.OPEN : MOVES.get(random.nextInt(MOVES.size()));
        int[] leaving = move.shuts ? shut(visit, supplier) : new int[0];
        int[] invited = invite(move, visit, supplier)
                .distinct()
                .filter(item -> Arrays.binarySearch(leaving, item) < 0)
                .toArray();
        for (int item : search.shuffled(leaving)) {
            if (!replan(item, from, to)) {
                return false;
            }
        }
        for (int item : search.shuffled(invited)) {
            replan(item, from, to);
        }
        search.repair(from, to);
        // A last pass at the true costs wins a little, so it is spared where much is missing.
        if (search.objective() < bearable + scale / 2) {
            steering.mayOpen = false;
            for (int item : search.shuffled(ledger.changedItems())) {
                if (!search.effort.interrupted()) {
                    search.improve(item, from, to);
                }
            }
        }
        return ledger.plansEveryItem();
    }

    /** Steers the visits as the move has it, and returns the items that may gain from that. */
    private IntStream invite(Move move, int visit, int supplier) {
        int other = switch (move) {
            case SHIFT, SHIFT_TWO -> neighbour(visit);
            case SWAP -> nearby(visit % problem.days);
            default -> -1;
        };
        if (other >= 0 && other != visit) {
            IntStream items = open(other, supplier < 0 ? -1 : other / problem.days);
            return move == Move.SHIFT_TWO ? IntStream.concat(items, shiftOn(visit, other, supplier)) : items;
        }
        if (move == Move.SWITCH_MODE || move == Move.REFILL) {
            boolean free = ledger.visitGoods[visit] >= problem.termsOf(visit).freeFrom();
            steering.aimVisit(
                    visit, problem.termsOf(visit).canBeFree() && free == (move == Move.REFILL) ? Aim.FREE : Aim.ANY);
            return Arrays.stream(itemsOf(visit / problem.days));
        }
        return move == Move.OPEN ? open(visit, supplier) : IntStream.empty();
    }

    /** Mostly an open visit; while a rule is broken, mostly one near it. */
    private int pick() {
        if (!ledger.feasible() && random.nextInt(4) > 0) {
            int[] broken = IntStream.concat(ledger.brokenDays.stream(), ledger.brokenVisits.stream())
                    .toArray();
            return nearby(broken[random.nextInt(broken.length)] % problem.days);
        }
        boolean open = random.nextInt(8) > 0;
        int visit = visits[random.nextInt(visits.length)];
        for (int tries = 0; tries < 50 && (ledger.visitLines[visit] > 0) != open; tries++) {
            visit = visits[random.nextInt(visits.length)];
        }
        return visit;
    }

    /** A visit of any supplier within about a week of a day. */
    private int nearby(int day) {
        int visit = visits[random.nextInt(visits.length)];
        for (int tries = 0; tries < 200 && Math.abs(visit % problem.days - day) > 7; tries++) {
            visit = visits[random.nextInt(visits.length)];
        }
        return visit;
    }

    /** One of the same supplier's next possible visits, before or after; -1 if there is none. */
    private int neighbour(int visit) {
        boolean later = random.nextBoolean();
        int other = visit;
        do {
            other = later ? possible.nextSetBit(other + 1) : possible.previousSetBit(other - 1);
        } while (other >= 0 && random.nextInt(3) == 0);
        return other >= 0 && other / problem.days == visit / problem.days ? other : -1;
    }

    /** Moves the supplier's next open visit the same way, since a rhythm seldom shifts at one visit alone. */
    private IntStream shiftOn(int visit, int moved, int supplier) {
        int direction = random.nextBoolean() ? 1 : -1;
        int first = visit - visit % problem.days;
        for (int next = visit + direction; next >= first && next < first + problem.days; next += direction) {
            int target = next + moved - visit;
            if (ledger.visitLines[next] > 0 && next != moved) {
                if (target < first || target >= first + problem.days || !possible.get(target) || target == visit) {
                    break;
                }
                return IntStream.concat(Arrays.stream(shut(next, supplier)), open(target, supplier));
            }
        }
        return IntStream.empty();
    }

    /** Shuts a visit or, for a supplier of -1, its whole day. Returns the items that must leave it, in order. */
    private int[] shut(int visit, int supplier) {
        if (supplier < 0) {
            steering.aimDay(visit % problem.days, Aim.SHUT);
        } else {
            steering.aimVisit(visit, Aim.SHUT);
        }
        return search.itemsOn(visit % problem.days, supplier);
    }

    private IntStream open(int visit, int supplier) {
        SupplierTerms terms = problem.termsOf(visit);
        steering.aimDay(visit % problem.days, Aim.OPEN);
        steering.aimVisit(visit, terms.canBeFree() && random.nextInt(3) == 0 ? Aim.FREE : Aim.OPEN);
        return Arrays.stream(itemsOf(supplier < 0 && !terms.any() ? -1 : visit / problem.days));
    }

    private int[] itemsOf(int supplier) {
        int[] items = supplier < 0 ? IntStream.range(0, problem.items.size()).toArray() : search.itemsOf(supplier);
        return items.length <= MOST_INVITED ? items : Arrays.copyOf(search.shuffled(items), MOST_INVITED);
    }

    private boolean replan(int item, int from, int to) {
        if (search.effort.interrupted()) {
            return false;
        }
        boolean mayOpen = steering.mayOpen;
        boolean done = search.replan(item, from, to);
        steering.mayOpen = true;
        done = done || (!mayOpen && search.replan(item, from, to));
        steering.mayOpen = mayOpen;
        return done;
    }
}
