package org.lotwise.solver.exact.search;

/**
 * A {@link org.lotwise.cost.Piece} as the search sees it, with the multipliers that are still open to it.
 *
 * @param offer the position in the item's offers
 * @param curve over the item's own cycle
 * @param cheapest the least cost anywhere on the curve; it and the two least uses spare most looks at the curve
 */
public record OpenPiece(
        int offer, Curve curve, double cheapest, double leastVolume, double leastSpend, double fewest, double most) {
    /** Past this, doubles no longer count in ones. */
    public static final double LARGEST_MULTIPLIER = 0x1p52;

    public static OpenPiece of(int offer, Curve curve) {
        double best = Curve.clamp(curve.ideal(DualPrices.ZERO), curve.from(), curve.to());
        double cheapest = best == 0 || Double.isInfinite(best) ? curve.c() : curve.cost(best);
        return new OpenPiece(
                offer, curve, cheapest, curve.volume(curve.from()), curve.spend(curve.from()), 1, LARGEST_MULTIPLIER);
    }

    /** With its multiplier counting only every g-th base cycle. */
    public OpenPiece every(double g) {
        return new OpenPiece(offer, curve.every(g), cheapest, leastVolume, leastSpend, fewest, most);
    }

    public OpenPiece between(double low, double high) {
        return new OpenPiece(offer, curve, cheapest, leastVolume, leastSpend, low, high);
    }

    /** A quick lower bound on the priced cost. */
    double quickBound(DualPrices prices) {
        return cheapest + prices.volume() * leastVolume + prices.spend() * leastSpend;
    }

    /** The least multiplier that reaches the piece at a base cycle. */
    double first(double baseCycle) {
        double first = Math.ceil(curve.from() / baseCycle);
        return first > fewest ? first : fewest;
    }

    /** The greatest multiplier that stays in the piece at a base cycle. */
    double last(double baseCycle) {
        double last = Math.floor(curve.to() / baseCycle);
        return last < most ? last : most;
    }

    /** The whole k in [first, last] with the least a/k + b·k; the smaller of two that tie. */
    static double bestMultiplier(double a, double b, double first, double last) {
        double below = Curve.clamp(Math.floor(Curve.ideal(a, b)), first, last);
        return below < last && a > b * below * (below + 1) ? below + 1 : below;
    }
}
