package org.lotwise.teaching;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Piece;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;

/**
 * Silver (1976). The item with the least s/(hD) is on every order; each other has k = √((s/(hD)) · h₁D₁/(S + s₁)), rounded to
 * a whole number of at least 1. It knows neither discounts, limits nor fees, so those only move T, which is the best allowed.
 */
public final class SilverHeuristic {
    private SilverHeuristic() {}

    /** With the suppliers and prices of a given plan. Empty if an item's storage is free, or no T keeps the terms. */
    public static Optional<PricedPlan> of(CostModel model, PricedPlan suppliers) {
        List<Piece> pieces = suppliers.lines().stream().map(PricedLine::piece).toList();
        // A piece's a is s, and its b is hD/2.
        Piece first = Collections.min(pieces, Comparator.comparingDouble(piece -> piece.a() / piece.b()));
        double ordering = model.majorCost() + first.a();
        if (ordering <= 0 || pieces.stream().anyMatch(piece -> piece.b() == 0)) {
            return Optional.empty();
        }
        Selection selection = new Selection(
                IntStream.range(0, pieces.size())
                        .map(suppliers.selection()::offer)
                        .toArray(),
                pieces.stream()
                        .mapToLong(piece -> Math.max(
                                1, Math.round(Math.sqrt(Math.max(0, piece.a()) / piece.b() * first.b() / ordering))))
                        .toArray());
        return Optional.of(Pricing.atBestCycle(model, selection)).filter(PricedPlan::feasible);
    }
}
