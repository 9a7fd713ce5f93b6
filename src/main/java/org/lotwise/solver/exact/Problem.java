package org.lotwise.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.Tolerance;

/**
 * What the search works on. Its ranges and limits are as wide as the tolerance makes them, so that a bound holds for
 * every plan that pricing accepts.
 *
 * @param items for each item its tiers, the cheapest first
 */
record Problem(double majorCost, List<List<Tier>> items, Cycles cycles, boolean hasCapacity, boolean hasBudget) {
    /** In years. Only a model without an optimum gets there. */
    static final double ENDLESS = 1e15;

    /** Empty if it was told to stop. */
    static Optional<Problem> of(CostModel model, Meter meter) {
        double capacity = Tolerance.highest(model.capacity());
        double budget = Tolerance.highest(model.budget());
        List<List<Tier>> items = new ArrayList<>(model.items().size());
        for (ItemCosts item : model.items()) {
            List<Tier> tiers = new ArrayList<>();
            for (int offer = 0; offer < item.offers().size(); offer++) {
                for (Piece piece : item.offers().get(offer).pieces()) {
                    Curve curve = new Curve(
                            Tolerance.lowest(piece.from()),
                            Math.min(Tolerance.below(piece.to()), Tolerance.highest(item.longestCycle())),
                            piece.a(),
                            piece.b(),
                            piece.c(),
                            item.volumePerYear() / capacity,
                            piece.spendFixed() / budget,
                            piece.spendPerYear() / budget);
                    double longest = curve.longest(1, 1);
                    if (curve.from() <= longest && longest > 0) {
                        tiers.add(Tier.of(offer, curve.within(0, longest)));
                    }
                }
            }
            tiers.sort(Comparator.comparingDouble(Tier::cheapest));
            items.add(tiers);
            if (meter.mustStopAfter(tiers.size())) {
                return Optional.empty();
            }
        }
        double step = model.cycleStep();
        Cycles cycles = new Cycles(step, ENDLESS, step).within(0, ENDLESS);
        return Optional.of(
                new Problem(model.majorCost(), items, cycles, Double.isFinite(capacity), Double.isFinite(budget)));
    }

    Problem over(Cycles others) {
        return new Problem(majorCost, items, others, hasCapacity, hasBudget);
    }

    Problem with(List<List<Tier>> others) {
        return new Problem(majorCost, others, cycles, hasCapacity, hasBudget);
    }

    /** The plan's curve before any item is added. */
    Curve major() {
        return new Curve(cycles.from(), cycles.to(), majorCost, 0, 0, 0, 0, 0);
    }

    /** The sum of each item's least cost, as if nothing tied the items together. */
    double cheapest() {
        return items.stream().mapToDouble(tiers -> tiers.get(0).cheapest()).sum();
    }
}
