package org.lotwise.solver.exact.search;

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
 * @param items for each item its pieces, the cheapest first
 */
public record SearchSpace(
        double majorCost, List<List<OpenPiece>> items, CycleRange cycles, boolean hasCapacity, boolean hasBudget) {
    /** A cycle, in years, that stands for infinity. Only a model without an optimum reaches it. */
    public static final double ENDLESS = 1e15;

    /** Empty if it was told to stop. */
    public static Optional<SearchSpace> of(CostModel model, WorkBudget work) {
        double capacity = Tolerance.highest(model.capacity());
        double budget = Tolerance.highest(model.budget());
        List<List<OpenPiece>> items = new ArrayList<>(model.items().size());
        for (ItemCosts item : model.items()) {
            List<OpenPiece> pieces = new ArrayList<>();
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
                        pieces.add(OpenPiece.of(offer, curve.within(0, longest)));
                    }
                }
            }
            pieces.sort(Comparator.comparingDouble(OpenPiece::cheapest));
            items.add(pieces);
            if (work.mustStopAfter(pieces.size())) {
                return Optional.empty();
            }
        }
        double step = model.cycleStep();
        CycleRange cycles = new CycleRange(step, ENDLESS, step).within(0, ENDLESS);
        return Optional.of(
                new SearchSpace(model.majorCost(), items, cycles, Double.isFinite(capacity), Double.isFinite(budget)));
    }

    public SearchSpace over(CycleRange others) {
        return new SearchSpace(majorCost, items, others, hasCapacity, hasBudget);
    }

    public SearchSpace with(List<List<OpenPiece>> others) {
        return new SearchSpace(majorCost, others, cycles, hasCapacity, hasBudget);
    }

    /** The plan's curve before any item is added. */
    Curve major() {
        return new Curve(cycles.from(), cycles.to(), majorCost, 0, 0, 0, 0, 0);
    }

    /** The cycles at which a plan may cost less than so much. */
    public CycleRange cyclesBelow(double cost) {
        if (majorCost == 0) {
            // Without a major cost, the shortest cycle allows every plan that a longer one does, at no extra cost.
            return CycleRange.only(cycles.from());
        }
        // Below this cycle the major cost alone makes a plan dearer.
        return cycles.within(majorCost / (cost * (1 + Tolerance.RELATIVE) - cheapest()), cycles.to());
    }

    /** The sum of each item's least cost, as if nothing tied the items together. */
    public double cheapest() {
        return items.stream().mapToDouble(pieces -> pieces.get(0).cheapest()).sum();
    }
}
