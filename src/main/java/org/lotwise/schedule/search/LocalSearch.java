package org.lotwise.schedule.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;
import org.lotwise.schedule.lotsizing.Visit;
import org.lotwise.schedule.search.Steering.Aim;

/** Improves a schedule item by item. Rules between items are priced, at a penalty that rises until they hold. */
public final class LocalSearch {
    /** Moving goods by a week costs about half a per cent of their value, so the cheapest moves begin to pay here. */
    static final double LOW_PENALTY = 0.002;

    private static final double PENALTY_GROWTH = 2.5;
    private static final int MOST_PASSES = 3;
    private static final int REFINEMENT = 4;

    final JointProblem problem;
    final Ledger ledger;
    final Steering steering;
    final Effort effort;
    final SplittableRandom random;
    private final Replanner replanner;
    private final int[][] itemsOfSupplier;

    public LocalSearch(JointProblem problem, LotPlan start, Effort effort, Lattice lattice, long seed) {
        this.problem = problem;
        this.effort = effort;
        ledger = new Ledger(problem, start);
        steering = new Steering(problem);
        replanner = new Replanner(ledger, steering, effort, lattice);
        random = new SplittableRandom(seed);
        List<IntStream.Builder> builders =
                Stream.generate(IntStream::builder).limit(problem.terms.size()).toList();
        for (int item = 0; item < problem.items.size(); item++) {
            for (Source source : problem.items.get(item).sources()) {
                builders.get(source.supplier).add(item);
            }
        }
        itemsOfSupplier =
                builders.stream().map(items -> items.build().toArray()).toArray(int[][]::new);
    }

    public Ledger ledger() {
        return ledger;
    }

    /**
     * Plans each item that is not planned yet, the dearest first, and repairs the rules between them.
     *
     * @param mayRunOut whether an item may rather run out than pay alone for a visit, which others might have shared
     */
    public void construct(boolean mayRunOut) {
        steering.mayRunOut = mayRunOut;
        steering.penalty = 10 * LOW_PENALTY;
        int[] dearestFirst = IntStream.range(0, problem.items.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        item -> -problem.items.get(item).totalNeed()
                                * problem.items.get(item).item.lowestPrice()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int item : dearestFirst) {
            if (!hasPlan(item) && !effort.interrupted()) {
                planWhole(item);
            }
        }
        repair(0, problem.days);
        giveUpWhatIsBroken();
        ledger.commit();
    }

    /** Plans all items for given visits: each is open with its share of the weight, or free with its share of that. */
    public void followVisits(double[] open, double[] free) {
        for (int supplier = 0; supplier < problem.terms.size(); supplier++) {
            int first = problem.visit(supplier, 0);
            if (problem.terms.get(supplier).any()) {
                BitSet chosen = sample(Arrays.copyOfRange(open, first, first + problem.days));
                double level = 0.25 + random.nextDouble() / 2;
                chosen.stream()
                        .map(day -> first + day)
                        .forEach(visit ->
                                steering.aimVisit(visit, free[visit] > level * open[visit] ? Aim.FREE : Aim.OPEN));
            }
        }
        if (problem.terms.stream().anyMatch(terms -> !terms.any())) {
            sample(Arrays.copyOfRange(open, problem.visits(), open.length)).stream()
                    .forEach(day -> steering.aimDay(day, Aim.OPEN));
        }
        steering.penalty = LOW_PENALTY;
        IntStream.range(0, problem.items.size()).forEach(item -> ledger.set(item, List.of()));
        for (int item : shuffled(allItems())) {
            if (!effort.interrupted()) {
                planWhole(item);
            }
        }
        repair(0, problem.days);
        giveUpWhatIsBroken();
        ledger.commit();
    }

    /** Passes over all items at the true costs, until one changes little. */
    public void descend() {
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0;
                pass < MOST_PASSES
                        && objective() < before - 1e-6 * Math.abs(ledger.cost())
                        && (pass == 0 || !effort.exhausted());
                pass++) {
            before = objective();
            for (int item : shuffled(allItems())) {
                if (!effort.interrupted()) {
                    improve(item, 0, problem.days);
                }
            }
        }
        ledger.commit();
    }

    /** Resizes the lots of the items that were searched on a coarse lattice, down to single packs. */
    public void polish() {
        for (int item = 0; item < problem.items.size() && !effort.interrupted(); item++) {
            polish(item);
        }
        ledger.commit();
    }

    /** The cost, with the rules between items at the strict penalty. */
    double objective() {
        return ledger.cost()
                + Steering.STRICT
                        * (ledger.excess() + ledger.brokenDays.cardinality() + ledger.brokenVisits.cardinality());
    }

    int[] itemsOf(int supplier) {
        return itemsOfSupplier[supplier];
    }

    int[] allItems() {
        return IntStream.range(0, problem.items.size()).toArray();
    }

    /** The items with a line on a day. */
    int[] itemsOn(int day) {
        return itemsOn(IntStream.range(0, problem.items.size()), day, lot -> true);
    }

    /** The items with a line on a visit. */
    int[] itemsOn(Visit visit) {
        return itemsOn(
                Arrays.stream(itemsOf(visit.supplier())),
                visit.day(),
                lot -> lot.source().supplier == visit.supplier());
    }

    private int[] itemsOn(IntStream candidates, int day, Predicate<Lot> counts) {
        return candidates
                .filter(position -> {
                    effort.spend(20);
                    ItemProblem item = problem.items.get(position);
                    for (Lot lot : ledger.lots(position)) {
                        if (item.day(lot.stage()) >= day) {
                            return item.day(lot.stage()) == day && counts.test(lot);
                        }
                    }
                    return false;
                })
                .toArray();
    }

    int[] shuffled(int[] items) {
        int[] order = items.clone();
        for (int i = order.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int kept = order[i];
            order[i] = order[other];
            order[other] = kept;
        }
        return order;
    }

    /** Plans an item again as it is steered, from its last line before the window to its first line after it. */
    boolean replan(int position, int fromDay, int toDay) {
        ItemProblem item = problem.items.get(position);
        int from = 0;
        int to = problem.days;
        for (Lot lot : ledger.lots(position)) {
            int day = item.day(lot.stage());
            from = day <= fromDay ? day : from;
            to = day >= toDay ? Math.min(to, day) : to;
        }
        long[] steps = replanner.steps(position);
        return take(
                position,
                replanner.replan(position, from, to, steps[steps.length == 1 ? 0 : random.nextInt(steps.length)]));
    }

    /** Likewise, but only if that is no worse at the true costs. */
    void improve(int item, int fromDay, int toDay) {
        steering.keepsRules = ledger.feasible();
        keepIfBetter(item, () -> replan(item, fromDay, toDay));
        steering.keepsRules = false;
    }

    /** Raises the penalty, and plans the items on what is broken again, until nothing is. Ends at the true costs. */
    void repair(int fromDay, int toDay) {
        while (!effort.interrupted() && steering.penalty < Steering.STRICT) {
            // Past the goods' own value a penalty is as good as strict.
            if (steering.penalty > 0.5) {
                steering.reset();
            } else {
                steering.penalty *= PENALTY_GROWTH;
            }
            int[] visits = IntStream.concat(ledger.brokenVisits.stream(), steering.aimedVisits())
                    .distinct()
                    .filter(this::falls)
                    .toArray();
            int[] days = ledger.brokenDays.stream().toArray();
            if (visits.length + days.length == 0) {
                break;
            }
            BitSet done = new BitSet();
            for (int index : shuffled(visits)) {
                Visit visit = problem.visitAt(index);
                mend(itemsOf(visit.supplier()), () -> falls(index), visit.day(), fromDay, toDay, done);
            }
            for (int day : shuffled(days)) {
                mend(itemsOn(day), () -> ledger.brokenDays.get(day), day, fromDay, toDay, done);
            }
        }
        steering.reset();
    }

    /** At the true costs no item could leave a visit that is just free. As an aim, others can make up for it. */
    void aimAtFreeVisits(int from, int to) {
        for (int supplier = 0; supplier < problem.terms.size(); supplier++) {
            SupplierTerms terms = problem.terms.get(supplier);
            for (int day = Math.max(0, from); terms.canBeFree() && day <= Math.min(problem.days - 1, to); day++) {
                if (ledger.visitGoods[problem.visit(supplier, day)] >= terms.freeFrom()) {
                    steering.aimVisit(problem.visit(supplier, day), Aim.FREE);
                }
            }
        }
    }

    private void mend(int[] items, BooleanSupplier broken, int day, int fromDay, int toDay, BitSet done) {
        for (int item : shuffled(items)) {
            if (!broken.getAsBoolean() || effort.interrupted()) {
                return;
            }
            if (!done.get(item)) {
                done.set(item);
                if (steering.penalty < Steering.STRICT) {
                    replan(item, Math.min(fromDay, day - 1), Math.max(toDay, day + 1));
                } else {
                    improve(item, Math.min(fromDay, day - 1), Math.max(toDay, day + 1));
                }
            }
        }
    }

    /** Whether a visit falls short of its minimum, or of what it is aimed at. An aim that costs too much is given up. */
    private boolean falls(int visit) {
        SupplierTerms terms = problem.termsOf(visit);
        double missing = terms.freeFrom() - ledger.visitGoods[visit];
        if (steering.visit(visit) == Aim.FREE && missing > 0) {
            if (missing * steering.penalty < 2 * PENALTY_GROWTH * terms.fee()) {
                return true;
            }
            steering.aimVisit(visit, Aim.ANY);
        }
        return ledger.brokenVisits.get(visit);
    }

    /** Where shortages are priced, having no lots keeps the rules, but is no plan yet. */
    private boolean hasPlan(int item) {
        return ledger.isPlanned(item)
                && !(problem.model.pricesShortages() && ledger.lots(item).isEmpty());
    }

    /** Where shortages are priced, any line can be dropped. Its item is then planned within the rules. */
    private void giveUpWhatIsBroken() {
        if (!problem.model.pricesShortages() || ledger.feasible()) {
            return;
        }
        BitSet dropped = new BitSet();
        // A dropped line may take a visit that was looked at before below its minimum.
        while (!ledger.feasible()) {
            for (int position = 0; position < problem.items.size(); position++) {
                ItemProblem item = problem.items.get(position);
                List<Lot> kept = item.withinShelfLife(ledger.lots(position).stream()
                        .filter(lot -> !ledger.breaksARule(item, lot))
                        .toList());
                if (!kept.equals(ledger.lots(position))) {
                    ledger.set(position, item.admits(kept) ? kept : List.of());
                    dropped.set(position);
                } else if (!ledger.isPlanned(position)) {
                    ledger.set(position, List.of());
                    dropped.set(position);
                }
            }
        }
        for (int item : shuffled(dropped.stream().toArray())) {
            if (!effort.interrupted()) {
                improve(item, 0, problem.days);
            }
        }
    }

    private void planWhole(int position) {
        ItemProblem item = problem.items.get(position);
        long[] steps = replanner.steps(position);
        for (long step : steps) {
            if (hasPlan(position)) {
                keepIfBetter(position, () -> take(position, replanner.replan(position, 0, problem.days, step)));
            } else {
                take(position, replanner.replan(position, 0, problem.days, step));
            }
        }
        // A short shelf life may leave no room for a coarse step; it also leaves few states, so a finer one is cheap.
        long exact = Lattice.exact(item);
        for (long step = steps[0]; !ledger.isPlanned(position) && step > exact; ) {
            step = exact * Math.max(1, step / exact / REFINEMENT);
            take(position, replanner.replan(position, 0, problem.days, step));
        }
    }

    private void polish(int position) {
        ItemProblem item = problem.items.get(position);
        for (long pack : item.sources().stream()
                .mapToLong(source -> source.packThousandths)
                .distinct()
                .toArray()) {
            long packs = Arrays.stream(replanner.steps(position)).max().orElseThrow() / pack;
            while (packs > 1 && !ledger.lots(position).isEmpty()) {
                packs = Math.max(1, packs / REFINEMENT);
                long step = pack * packs;
                keepIfBetter(position, () -> take(position, replanner.refine(position, step)));
            }
        }
    }

    private void keepIfBetter(int item, BooleanSupplier change) {
        List<Lot> old = ledger.lots(item);
        boolean planned = ledger.isPlanned(item);
        double before = objective();
        if (change.getAsBoolean() && planned && objective() > before) {
            ledger.set(item, old);
        }
    }

    private boolean take(int item, Optional<List<Lot>> lots) {
        List<Lot> old = ledger.lots(item);
        ItemProblem problemOfItem = problem.items.get(item);
        boolean mayBeCut = problemOfItem.shortfall != null && problemOfItem.item.perishes();
        lots.ifPresent(found -> ledger.set(item, mayBeCut ? problemOfItem.withinShelfLife(found) : found));
        // Past its highest state the program does not follow the shelf life.
        if (lots.isPresent() && !ledger.isPlanned(item)) {
            ledger.set(item, old);
            return false;
        }
        return lots.isPresent();
    }

    /** Systematic sampling: it keeps the spacing of the weights, where rounding each alone would leave holes. */
    private BitSet sample(double[] weights) {
        BitSet chosen = new BitSet();
        double sum = 0.2 + 0.6 * random.nextDouble();
        for (int day = 0; day < weights.length; day++) {
            sum += weights[day];
            if (weights[day] > 0.9 || (sum >= 1 && weights[day] > 0.05)) {
                chosen.set(day);
                sum -= 1;
            }
        }
        return chosen;
    }
}
