package org.lotwise.schedule.bound;

import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.EndCost;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.LotSizing;
import org.lotwise.schedule.lotsizing.ShortfallCost;
import org.lotwise.schedule.lotsizing.Source;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * One item's problem with the rules between items priced. Its least cost is never above that of any real plan.
 *
 * <p>Where the exact lattice is too large, the state is what was received, rounded up to a coarse step. A line of so
 * many steps then stands for any quantity within a step of that, at the cheapest of their costs, and one step of stock
 * is taken off the holding cost throughout. Shortfalls are priced at the top of each step, where they are least. An item
 * that has run out is known exactly, and has a state of its own: else each running out would earn it a step for nothing.
 */
final class PricedItem {
    private final JointProblem problem;
    private final Multipliers layout;
    private final LotSizing program;
    private final double costWeight;
    private ItemProblem item;
    private int position;
    private float[] duals = {};
    private long thousandths;
    private double step;
    private boolean exact;

    // Of the stage's cheapest line that may be smaller than a step.
    private int smallTag;
    private double smallCost;

    /** Takes the lines of the cheapest plan. */
    @FunctionalInterface
    interface Lines {
        void take(int stage, int slot, int mode, double quantity, double goods);
    }

    /** With a cost weight of 0 only the multipliers count, which is for proving that no schedule exists. */
    PricedItem(Multipliers layout, Effort effort, double costWeight) {
        this.layout = layout;
        this.costWeight = costWeight;
        problem = layout.problem;
        program = new LotSizing(effort);
        item = problem.items.get(0);
    }

    /** The least priced cost; infinite if the item has no plan. */
    double solve(int itemPosition, float[] multipliers, Fixings fixings, Lattice lattice) {
        position = itemPosition;
        item = problem.items.get(position);
        duals = multipliers;
        long finest = Lattice.exact(item);
        thousandths = lattice.step(item, finest);
        exact = thousandths == finest;
        step = thousandths / 1000.0;
        long last = LotSizing.stepsCovering(item.enough(), step);
        long largestPack = item.sources().stream()
                .mapToLong(source -> source.packThousandths)
                .max()
                .orElseThrow();
        long top = last + Math.min(lattice.states(), Math.max(2, 2 * largestPack / thousandths)) + last / 8;
        long reachable = 0;
        long lowest = 0;
        ShortfallCost shortfall = item.shortfall;
        program.start();
        program.calmFrom(last, true);
        for (int stage = 0; stage < item.stages(); stage++) {
            smallCost = Double.POSITIVE_INFINITY;
            for (int slot = item.firstSlot(stage); slot < item.firstSlot(stage + 1); slot++) {
                for (int mode = 0; mode < Multipliers.modes(termsAt(slot)); mode++) {
                    if (allows(fixings, stage, slot, mode)) {
                        addSegments(stage, slot, mode);
                    }
                }
            }
            long ceiling =
                    LotSizing.stepsWithin(item.ceiling(stage) + (exact || item.ceiling(stage) <= 0 ? 0 : step), step);
            reachable = Math.max(reachable, ceiling);
            if (shortfall == null) {
                lowest = LotSizing.stepsCovering(item.need(stage), step);
                program.endStage(stage, lowest, Math.min(top, reachable), ceiling, true);
                continue;
            }
            long gap = Math.floorMod(-Math.round(1000 * shortfall.floor(stage)), thousandths);
            if (gap > 0) {
                double holding = item.dailyHolding() * (problem.days - item.day(stage)) * gap / 1000;
                program.restock(new LotSizing.Restock(holding, smallTag, smallCost));
            }
            long floor = Math.round(1000 * shortfall.floor(stage + 1));
            long above = -Math.floorDiv(-floor, thousandths);
            reachable = Math.max(reachable, above);
            program.endStage(stage, lowest, Math.min(top, reachable), ceiling, true);
            lowest = program.lasts(
                    shortfall, stage, stage + 1, 0, stage + 1 < item.stages() ? floor / thousandths : above);
        }
        return program.solve(
                        costWeight == 0 ? EndCost.NONE : exact ? item : new LeastInStep(item, step),
                        exact ? 0 : -step,
                        step)
                - slack(0);
    }

    /** The least end cost from an amount received up to a step more. */
    private record LeastInStep(ItemProblem item, double step) implements EndCost {
        @Override
        public double endCost(double received) {
            return item.endCost(Math.max(received, Math.min(received + step, item.cheapestEnd())));
        }

        @Override
        public double endSlope(double received) {
            return item.endSlope(received);
        }
    }

    void trace(Lines lines) {
        program.trace((stage, tag, lots) -> {
            Source source = item.sourceAt(tag / 2);
            long packs = exact ? lots : Math.max(source.first(0), Math.round(lots * step / source.pack));
            double quantity = exact ? packs * source.pack : Math.max(0, lots - 1) * step;
            lines.take(stage, tag / 2, tag % 2, quantity, source.bill(packs) * quantity / (packs * source.pack));
        });
    }

    /** No plan costs less from a stage on, with so much received before it. */
    double remaining(int stage, double received) {
        return program.remaining(
                        stage,
                        exact
                                ? Math.round(received / step)
                                : LotSizing.stepsCovering(received - DatedItem.TOLERANCE / 10, step))
                - slack(stage);
    }

    /** A real line's priced cost in its cheapest allowed mode; infinite if none is allowed. */
    double lineCost(Fixings fixings, int stage, int slot, long packs) {
        Source source = item.sourceAt(slot);
        int day = item.day(stage);
        double goods = source.bill(packs);
        double least = Double.POSITIVE_INFINITY;
        for (int mode = 0; mode < Multipliers.modes(termsAt(slot)); mode++) {
            if (allows(fixings, stage, slot, mode)) {
                double counted = Math.min(goods, Multipliers.leastValue(termsAt(slot), mode));
                least = Math.min(least, linkPrice(stage, slot, mode) - valuePrice(day, slot, mode) * counted);
            }
        }
        return least
                + costWeight * item.lineCost(stage, source, packs)
                + budgetPrice(day) * goods
                + volumePrice(day) * item.volume * source.pack * packs;
    }

    private double slack(int stage) {
        return exact || stage == item.stages()
                ? 0
                : costWeight * item.dailyHolding() * step * (problem.days - item.day(stage));
    }

    private boolean allows(Fixings fixings, int stage, int slot, int mode) {
        int day = item.day(stage);
        return problem.room(day) >= 0
                && problem.goodsRoom(day) >= 0
                && fixings.dayMayBe(day, Fixings.PAID)
                && fixings.visitMayBe(problem.visit(item.sourceAt(slot).supplier, day), 1 << mode);
    }

    private void addSegments(int stage, int slot, int mode) {
        Source source = item.sourceAt(slot);
        int day = item.day(stage);
        double leastValue = Multipliers.leastValue(termsAt(slot), mode);
        double reward = valuePrice(day, slot, mode);
        double fixed = costWeight * source.minorCost + linkPrice(stage, slot, mode);
        double holding =
                costWeight * (item.carrying(stage) + item.item.leftover().cheapest());
        double perUnit = volumePrice(day) * item.volume
                - costWeight * item.item.leftover().cheapest();
        double goodsPrice = costWeight + budgetPrice(day);
        long fitting = item.volume > 0
                ? LotSizing.stepsWithin(problem.room(day), item.volume * source.pack)
                : LotSizing.UNLIMITED;
        for (int tier = 0; tier < source.tiers(); tier++) {
            double extra = source.fixed(tier);
            double price = source.price(tier);
            long affordable = price > 0
                    ? LotSizing.stepsWithin(problem.goodsRoom(day) - extra, price * source.pack)
                    : extra <= problem.goodsRoom(day) ? LotSizing.UNLIMITED : 0;
            long last = Math.min(
                    Math.min(source.last(tier), item.shelfPacks(stage, source)), Math.min(fitting, affordable));
            // A line counts towards a visit's value with at most the whole of it.
            long counting = reward == 0
                    ? last
                    : price > 0
                            ? LotSizing.stepsWithin(leastValue - extra, price * source.pack)
                            : extra < leastValue ? last : 0;
            long split = Math.max(source.first(tier) - 1, Math.min(last, counting));
            add(
                    2 * slot + mode,
                    source,
                    source.first(tier),
                    split,
                    fixed + (goodsPrice - reward) * extra,
                    perUnit + (goodsPrice - reward) * price,
                    holding);
            add(
                    2 * slot + mode,
                    source,
                    split + 1,
                    last,
                    fixed + goodsPrice * extra - reward * leastValue,
                    perUnit + goodsPrice * price,
                    holding);
        }
    }

    private void add(int tag, Source source, long fewest, long most, double fixed, double perUnit, double holding) {
        if (fewest > most) {
            return;
        }
        if (exact) {
            program.segment(
                    tag, source.packThousandths / thousandths, fewest, most, fixed, (perUnit + holding) * source.pack);
        } else {
            // A line within one step moves nothing, so it counts only if it can earn something.
            long least = Math.max(fixed >= 0 && perUnit >= 0 ? 1 : 0, fewest * source.packThousandths / thousandths);
            if (least > 0 && fewest * source.packThousandths < thousandths && fixed < smallCost) {
                smallTag = tag;
                smallCost = fixed;
            }
            program.segment(
                    tag,
                    1,
                    least,
                    -Math.floorDiv(-most * source.packThousandths, thousandths),
                    fixed - Math.abs(perUnit) * step,
                    (perUnit + holding) * step);
        }
    }

    private SupplierTerms termsAt(int slot) {
        return problem.terms.get(item.sourceAt(slot).supplier);
    }

    private double linkPrice(int stage, int slot, int mode) {
        return (double) duals[layout.day(position, stage)]
                + (termsAt(slot).any() ? duals[layout.visit(position, slot, mode)] : 0);
    }

    private double valuePrice(int day, int slot, int mode) {
        double leastValue = Multipliers.leastValue(termsAt(slot), mode);
        return leastValue > 0
                ? duals[layout.value(problem.visit(item.sourceAt(slot).supplier, day), mode)]
                        * layout.weight
                        / leastValue
                : 0;
    }

    private double volumePrice(int day) {
        return duals[layout.capacity(day)] * layout.weight / problem.model.capacity();
    }

    private double budgetPrice(int day) {
        return duals[layout.budget(day)] * layout.weight / problem.budget;
    }
}
