package org.lotwise.schedule.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.schedule.bound.Labels.Step;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.Lot;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.ShortfallCost;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * An exact dynamic program over all items at once, whose state is what each has received. The relaxation's costs to go
 * prune it, so it is small when the gap is small. It either finds the cheapest schedule below a cutoff, or gives up.
 */
final class JointProgram {
    private static final int MOST_LABELS = 1_000_000;
    private static final int LABEL_WORK = 60;
    private static final int OPTION_WORK = 30;
    private static final int LEAF_WORK = 6;

    private final JointProblem problem;
    private final ScheduleRelaxation relaxation;
    private final Effort effort;
    private final int items;
    private final List<PricedItem> priced;
    private final List<Map<Long, Option[]>> known;
    private final Option[][] options;
    private final Option[] taken;
    private final long[] state;
    private final int[] stage;
    private final double[] visitGoods;
    private Fixings fixings;
    private double cutoff;
    private long lastWork;
    private int day;
    private double laterDays;
    private Labels labels;
    private Labels next;
    private int label;

    /** How it ended: with a proof that nothing is cheaper than the cost, or without. */
    record Outcome(boolean complete, Optional<LotPlan> found, double cost) {}

    /**
     * A line, or none, from one state of one item.
     *
     * @param rise by how much it raises the bound
     * @param toGo the item's least priced cost after it
     */
    private record Option(
            @Nullable Lot lot,
            int supplier,
            long received,
            long hash,
            double rise,
            double cost,
            double toGo,
            double volume,
            double goods) {}

    JointProgram(ScheduleRelaxation relaxation) {
        this.relaxation = relaxation;
        problem = relaxation.problem;
        effort = relaxation.effort;
        items = problem.items.size();
        priced = Stream.generate(() -> new PricedItem(relaxation.layout, effort, 1))
                .limit(items)
                .toList();
        known = Stream.<Map<Long, Option[]>>generate(HashMap::new).limit(items).toList();
        options = new Option[items][];
        taken = new Option[items];
        state = new long[items];
        stage = new int[items];
        visitGoods = new double[problem.terms.size()];
        fixings = new Fixings(problem);
        labels = new Labels(items);
        next = labels;
    }

    /** Searches the schedules that the fixings allow. It keeps at most a beam of labels a day; if it drops any, it proves nothing. */
    Outcome search(float[] duals, Fixings allowed, Lattice lattice, double below, long work, int beam) {
        fixings = allowed;
        cutoff = below;
        lastWork = effort.spent() + work;
        laterDays = relaxation.chooseVisits(duals, fixings);
        double bound = problem.constant + laterDays;
        for (int item = 0; item < items; item++) {
            bound += priced.get(item).solve(item, duals, fixings, lattice);
        }
        Arrays.fill(stage, 0);
        next = new Labels(items);
        if (bound < cutoff) {
            next.offer(new long[items], 0, problem.constant, bound);
        }
        boolean complete = true;
        for (day = 0; day < problem.days && next.size() > 0; day++) {
            laterDays -= relaxation.costOn(day);
            if (IntStream.range(0, items).anyMatch(this::hasStage)) {
                complete &= next.size() <= beam;
                if (!advance(beam)) {
                    return new Outcome(false, Optional.empty(), cutoff);
                }
            }
        }
        Optional<Integer> best = IntStream.range(0, next.size())
                .boxed()
                .filter(end -> total(end) < cutoff)
                .min(Comparator.comparingDouble(this::total));
        return new Outcome(complete, best.map(this::lots), best.map(this::total).orElse(cutoff));
    }

    private boolean advance(int beam) {
        labels = next;
        next = new Labels(items);
        known.forEach(Map::clear);
        for (int each : labels.best(beam)) {
            label = each;
            effort.spend(LABEL_WORK);
            for (int item = 0; item < items; item++) {
                int position = item;
                options[item] = known.get(item)
                        .computeIfAbsent(labels.received(label, item), received -> options(position, received));
            }
            extend(0, labels.bound(label), labels.cost(label), laterDays, 0, 0, 0);
            if (gaveUp() || effort.interrupted()) {
                return false;
            }
        }
        IntStream.range(0, items).filter(this::hasStage).forEach(item -> stage[item]++);
        return true;
    }

    private boolean gaveUp() {
        return effort.spent() > lastWork || next.size() > MOST_LABELS;
    }

    private boolean hasStage(int item) {
        return stage[item] < problem.items.get(item).stages()
                && problem.items.get(item).day(stage[item]) == day;
    }

    /** Goes through the day's lines of the items from one on. */
    private void extend(int item, double bound, double cost, double toGo, double volume, double goods, long hash) {
        double room = problem.room(day) - volume;
        for (Option option : options[item]) {
            if (bound + option.rise >= cutoff) {
                break;
            }
            effort.spend(2);
            if (option.supplier < 0 || (option.volume <= room && goods + option.goods <= problem.goodsRoom(day))) {
                taken[item] = option;
                state[item] = option.received;
                if (item + 1 == items) {
                    arrive(cost + option.cost, toGo + option.toGo, hash + option.hash);
                } else if (!gaveUp() && (item > 0 || !effort.interrupted())) {
                    extend(
                            item + 1,
                            bound + option.rise,
                            cost + option.cost,
                            toGo + option.toGo,
                            volume + option.volume,
                            goods + option.goods,
                            hash + option.hash);
                }
            }
        }
    }

    /** The least rise first. */
    private Option[] options(int position, long earlier) {
        ItemProblem item = problem.items.get(position);
        PricedItem costs = priced.get(position);
        int at = stage[position];
        double before = costs.remaining(at, earlier / 1000.0);
        boolean today = hasStage(position);
        // The days since the stage before are priced now, and what they left short is written off.
        ShortfallCost shortfall = today && at > 0 ? item.shortfall : null;
        double since = shortfall == null ? 0 : shortfall.between(at - 1, at, earlier / 1000.0);
        long thousandths = shortfall == null ? earlier : Math.max(earlier, Math.round(1000 * shortfall.floor(at)));
        double received = thousandths / 1000.0;
        double lacking = today && item.shortfall == null ? item.need(at) - received : 0;
        List<Option> found = new ArrayList<>();
        if (lacking <= 0) {
            double toGo = costs.remaining(today ? at + 1 : at, received);
            found.add(new Option(
                    null,
                    -1,
                    thousandths,
                    Labels.hash(position, thousandths),
                    since + toGo - before,
                    since,
                    toGo,
                    0,
                    0));
        }
        for (int slot = item.firstSlot(at); today && slot < item.firstSlot(at + 1); slot++) {
            Source source = item.sourceAt(slot);
            long most = Math.min(
                    Math.min(source.mostPacks, item.shelfPacks(at, source)),
                    LotSizing.stepsWithin(item.ceiling(at) - received, source.pack));
            for (long packs = Math.max(source.first(0), source.packsFor(lacking));
                    packs <= most && !gaveUp();
                    packs++) {
                effort.spend(OPTION_WORK);
                Lot lot = new Lot(at, source, packs);
                double line = costs.lineCost(fixings, at, slot, packs);
                if (line == Double.POSITIVE_INFINITY || lot.quantity() * item.volume > problem.room(day)) {
                    break;
                }
                long after = thousandths + packs * source.packThousandths;
                double toGo = costs.remaining(at + 1, after / 1000.0);
                found.add(new Option(
                        lot,
                        source.supplier,
                        after,
                        Labels.hash(position, after),
                        since + line + toGo - before,
                        since + item.lineCost(at, source, packs),
                        toGo,
                        lot.quantity() * item.volume,
                        lot.bill()));
            }
        }
        return found.stream()
                .filter(option -> option.rise < Double.POSITIVE_INFINITY)
                .sorted(Comparator.comparingDouble(Option::rise))
                .toArray(Option[]::new);
    }

    /** Prices the day's visits truly, and keeps the label if it may still lead below the cutoff. */
    private void arrive(double linesCost, double toGo, long hash) {
        effort.spend(LEAF_WORK);
        double cost = linesCost + sharedCost();
        if (cost + toGo >= cutoff) {
            return;
        }
        effort.spend(LEAF_WORK);
        int reached = next.offer(state, hash, cost, cost + toGo);
        if (reached >= 0) {
            effort.spend(LABEL_WORK);
            Step way = labels.way(label);
            for (int item = 0; item < items; item++) {
                Lot lot = taken[item].lot;
                way = lot == null ? way : new Step(item, lot, way);
            }
            next.setWay(reached, way);
        }
    }

    /** The major cost and the fees of the lines that are taken; infinite if a visit misses its minimum. */
    private double sharedCost() {
        for (Option option : taken) {
            if (option.supplier >= 0) {
                // Above 0 even if the goods are free, which marks the visit as made.
                visitGoods[option.supplier] += option.goods + Double.MIN_NORMAL;
            }
        }
        double fees = 0;
        boolean any = false;
        for (Option option : taken) {
            if (option.supplier >= 0 && visitGoods[option.supplier] > 0) {
                SupplierTerms terms = problem.terms.get(option.supplier);
                double goods = visitGoods[option.supplier];
                fees += goods < terms.minimum() ? Double.POSITIVE_INFINITY : terms.feeAt(goods);
                visitGoods[option.supplier] = 0;
                any = true;
            }
        }
        return any ? problem.majorCost(day) + fees : 0;
    }

    private double total(int end) {
        return next.cost(end)
                + IntStream.range(0, items)
                        .mapToDouble(item -> problem.items
                                .get(item)
                                .stockCost(
                                        Math.max(0, problem.items.get(item).stages() - 1),
                                        next.received(end, item) / 1000.0,
                                        List.of()))
                        .sum();
    }

    private LotPlan lots(int end) {
        List<List<Lot>> lots =
                Stream.<List<Lot>>generate(ArrayList::new).limit(items).toList();
        for (Step step = next.way(end); step != null; step = step.earlier()) {
            lots.get(step.item()).add(0, step.lot());
        }
        return new LotPlan(lots);
    }
}
