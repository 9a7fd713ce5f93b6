package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows some equal items to part of their lines.
 *
 * @param earlier the restrictions that hold besides
 */
record Restriction(
        List<Integer> items, List<Tier> tiers, @Nullable Restriction earlier) {
    Problem applyTo(Problem problem) {
        List<List<Tier>> all = new ArrayList<>(problem.items());
        BitSet narrowed = new BitSet();
        for (Restriction next = this; next != null; next = next.earlier) {
            for (int item : next.items) {
                if (!narrowed.get(item)) {
                    narrowed.set(item);
                    all.set(item, next.tiers);
                }
            }
        }
        return problem.with(all);
    }

    /**
     * Parts an item's lines between two given ones. Equal items can swap lines, so it does not matter which of them is on
     * which side: either the first half of them are on one side, or the second half are on the other.
     */
    static List<Restriction> parting(Problem problem, int item, Line one, Line other, @Nullable Restriction earlier) {
        List<Tier> tiers = problem.items().get(item);
        int last = Math.min(tiers.indexOf(one.tier()), tiers.indexOf(other.tier()));
        List<Tier> before = new ArrayList<>(tiers.subList(0, last + 1));
        List<Tier> after = new ArrayList<>(tiers.subList(last + 1, tiers.size()));
        if (one.tier().equals(other.tier())) {
            Tier tier = one.tier();
            double middle = Math.floor((one.multiplier() + other.multiplier()) / 2);
            before.set(last, tier.between(tier.fewest(), middle));
            after.add(0, tier.between(middle + 1, tier.most()));
        }
        List<Integer> equal = IntStream.range(0, problem.items().size())
                .filter(i -> problem.items().get(i).equals(tiers))
                .boxed()
                .toList();
        int half = equal.size() / 2;
        return List.of(
                new Restriction(equal.subList(0, half + 1), before, earlier),
                new Restriction(equal.subList(half, equal.size()), after, earlier));
    }
}
