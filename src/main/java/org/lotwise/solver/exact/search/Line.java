package org.lotwise.solver.exact.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan does with one item. The multiplier is a whole number. */
public record Line(OpenPiece piece, double multiplier) {
    /** Over the base cycle. */
    Curve curve() {
        return piece.curve().every(multiplier);
    }

    /** The line with the least priced cost at a base cycle, among those that fit in the room; null if none does. */
    static @Nullable Line best(
            List<OpenPiece> pieces, double baseCycle, DualPrices prices, double volumeRoom, double spendRoom) {
        Line best = null;
        double least = Double.POSITIVE_INFINITY;
        for (OpenPiece piece : pieces) {
            if (piece.cheapest() > least) {
                break;
            }
            if (piece.quickBound(prices) > least) {
                continue;
            }
            Curve curve = piece.curve();
            double first = piece.first(baseCycle);
            double last = Math.min(piece.most(), Math.floor(curve.longest(volumeRoom, spendRoom) / baseCycle));
            if (first <= last) {
                double multiplier =
                        OpenPiece.bestMultiplier(curve.a() / baseCycle, curve.slope(prices) * baseCycle, first, last);
                double cost = curve.priced(prices, multiplier * baseCycle);
                Line line = new Line(piece, multiplier);
                if (best == null || cost < least || (cost == least && line.simplerThan(best))) {
                    best = line;
                    least = cost;
                }
            }
        }
        return best;
    }

    /** The rule for ties: the smaller multiplier, then the supplier who is listed first. */
    boolean simplerThan(Line other) {
        return multiplier != other.multiplier ? multiplier < other.multiplier : piece.offer() < other.piece.offer();
    }
}
