package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Narrows one item to some of its lines.
 *
 * @param earlier the restrictions that hold besides
 */
record Restriction(int item, List<Tier> tiers, @Nullable Restriction earlier) {
    private static final double FIRST_NUDGE = 1e-5;

    Problem applyTo(Problem problem) {
        List<List<Tier>> items = new ArrayList<>(problem.items());
        BitSet narrowed = new BitSet();
        for (Restriction next = this; next != null; next = next.earlier) {
            if (!narrowed.get(next.item)) {
                narrowed.set(next.item);
                items.set(next.item, next.tiers);
            }
        }
        return problem.with(items);
    }

    /**
     * Two restrictions that part the lines between which the relaxation wavers most: those of the item whose use jumps
     * furthest as a price passes its best value. None if no item wavers.
     */
    static List<Restriction> split(Problem problem, double cycle, Prices prices, @Nullable Restriction earlier) {
        List<Restriction> split = List.of();
        for (double nudge = FIRST_NUDGE; nudge < 2; nudge *= 10) {
            Wavering volume = new Wavering(problem, cycle, prices, nudge, 0);
            Wavering spend = new Wavering(problem, cycle, prices, 0, nudge);
            Wavering wider = volume.jump >= spend.jump ? volume : spend;
            split = wider.split(earlier);
            if (volume.crossesLimit && spend.crossesLimit && !split.isEmpty()) {
                break;
            }
        }
        return split;
    }

    /** How the items' best lines change when one price is nudged down and up. */
    private static final class Wavering {
        private final Problem problem;
        private boolean crossesLimit = true;
        private double jump;
        private int item;
        private List<Line> rivals = List.of();

        Wavering(Problem problem, double cycle, Prices prices, double volumeNudge, double spendNudge) {
            this.problem = problem;
            double price = volumeNudge > 0 ? prices.volume() : prices.spend();
            if (price == 0) {
                return;
            }
            Prices down = new Prices(
                    prices.volume() * Math.max(0, 1 - volumeNudge), prices.spend() * Math.max(0, 1 - spendNudge));
            Prices up = new Prices(prices.volume() * (1 + volumeNudge), prices.spend() * (1 + spendNudge));
            ToDoubleFunction<Line> use = line ->
                    volumeNudge > 0 ? line.curve().volume(cycle) : line.curve().spend(cycle);
            double useDown = 0;
            double useUp = 0;
            for (int i = 0; i < problem.items().size(); i++) {
                Line large = Line.best(problem.items().get(i), cycle, down, 1, 1);
                Line small = Line.best(problem.items().get(i), cycle, up, 1, 1);
                if (large != null && small != null) {
                    useDown += use.applyAsDouble(large);
                    useUp += use.applyAsDouble(small);
                    double difference = price * (use.applyAsDouble(large) - use.applyAsDouble(small));
                    if (difference > jump) {
                        jump = difference;
                        item = i;
                        rivals = List.of(large, small);
                    }
                }
            }
            crossesLimit = useDown >= 1 && useUp <= 1;
        }

        List<Restriction> split(@Nullable Restriction earlier) {
            if (rivals.isEmpty()) {
                return List.of();
            }
            List<Tier> tiers = problem.items().get(item);
            int one = tiers.indexOf(rivals.get(0).tier());
            int other = tiers.indexOf(rivals.get(1).tier());
            int last = Math.min(one, other);
            List<Tier> before = new ArrayList<>(tiers.subList(0, last + 1));
            List<Tier> after = new ArrayList<>(tiers.subList(last + 1, tiers.size()));
            if (one == other) {
                Tier tier = tiers.get(one);
                double middle =
                        Math.floor((rivals.get(0).multiplier() + rivals.get(1).multiplier()) / 2);
                before.set(last, tier.between(tier.fewest(), middle));
                after.add(0, tier.between(middle + 1, tier.most()));
            }
            return List.of(new Restriction(item, before, earlier), new Restriction(item, after, earlier));
        }
    }
}
