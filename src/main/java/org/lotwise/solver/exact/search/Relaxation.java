package org.lotwise.solver.exact.search;

import java.util.List;

/**
 * A lower bound for all of a search space's cycles at once. With the limits priced the items no longer depend on each
 * other. Each line's priced cost is replaced by a straight line in T that is nowhere above it, so each item's least
 * cost is concave in T, and so is the sum: it is least at one of the two ends.
 */
public final class Relaxation {
    /** Past this width a tangent is a worse bound than a constant. */
    private static final double WIDE = 0.5;

    private final SearchSpace space;
    private final End low;
    private final End high;

    /** The bound at some prices, and its slopes in them: by how much the relaxed plan exceeds each limit. */
    public record Cut(DualPrices prices, double value, double volumeExcess, double spendExcess) {
        double at(double volumePrice, double spendPrice) {
            return value + volumeExcess * (volumePrice - prices.volume()) + spendExcess * (spendPrice - prices.spend());
        }
    }

    /** One end of the cycles, as of the last evaluation. */
    public static final class End {
        final double cycle;
        /** The tangent that stands in for 1/T, at this end. */
        private final double reciprocal;

        private final double[] itemValues;
        private double total;
        private double volume;
        private double spend;
        private double least;
        private double leastVolume;
        private double leastSpend;

        private End(double cycle, double touching, int items) {
            this.cycle = cycle;
            reciprocal = (2 - cycle / touching) / touching;
            itemValues = new double[items];
        }

        /** The least priced cost of the pieces that were last bounded. */
        public double least() {
            return least;
        }

        /** The bound without one item. */
        double without(int item) {
            return total - itemValues[item];
        }

        /** What stands in for a/T. If a is negative it is concave already, and its chord lies below it. */
        public double over(double a) {
            return a > 0 ? a * reciprocal : a / cycle;
        }

        private void consider(double value, Curve curve, double itemCycle) {
            if (value < least) {
                least = value;
                leastVolume = curve.volume(itemCycle);
                leastSpend = curve.spend(itemCycle);
            }
        }

        private void take(int item) {
            itemValues[item] = least;
            total += least;
            volume += leastVolume;
            spend += leastSpend;
        }
    }

    public Relaxation(SearchSpace space) {
        this.space = space;
        CycleRange cycles = space.cycles();
        double touching = cycles.width() > WIDE ? cycles.to() : (cycles.from() + cycles.to()) / 2;
        low = new End(cycles.from(), touching, space.items().size());
        high = cycles.width() == 0
                ? low
                : new End(cycles.to(), touching, space.items().size());
    }

    SearchSpace space() {
        return space;
    }

    public End low() {
        return low;
    }

    public End high() {
        return high;
    }

    /** Infinite if some item has no line in these cycles. */
    public Cut evaluate(DualPrices prices) {
        for (End end : List.of(low, high)) {
            end.total = end.over(space.majorCost()) - prices.credit();
            end.volume = 0;
            end.spend = 0;
        }
        List<List<OpenPiece>> items = space.items();
        for (int item = 0; item < items.size(); item++) {
            bound(items.get(item), prices);
            low.take(item);
            if (high != low) {
                high.take(item);
            }
        }
        End worse = low.total <= high.total ? low : high;
        return new Cut(prices, worse.total, worse.volume - 1, worse.spend - 1);
    }

    /** Finds the least priced cost of some pieces, the cheapest first, at each end. */
    public void bound(List<OpenPiece> pieces, DualPrices prices) {
        low.least = Double.POSITIVE_INFINITY;
        high.least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < pieces.size(); i++) {
            OpenPiece piece = pieces.get(i);
            if (piece.cheapest() >= low.least && piece.cheapest() >= high.least) {
                break;
            }
            double quick = piece.quickBound(prices);
            if (quick < low.least || quick < high.least) {
                consider(piece, prices);
            }
        }
    }

    private void consider(OpenPiece piece, DualPrices prices) {
        Curve curve = piece.curve();
        double first = piece.first(high.cycle);
        double last = piece.last(low.cycle);
        if (first > last) {
            return;
        }
        if (high == low) {
            considerTangents(low, curve, prices, first, last);
            return;
        }
        double ideal = curve.ideal(prices);
        double spread = high.cycle - low.cycle;
        // Where the cycles of neighbouring multipliers overlap, the item can have its ideal whatever T is.
        if (spread > WIDE * low.cycle
                || Curve.clamp(ideal, first * low.cycle, last * high.cycle) * spread >= low.cycle * high.cycle) {
            considerConstant(curve, prices, ideal, first, last);
            return;
        }
        // A multiplier that is in the piece for only some of the cycles counts with its least cost on those.
        double firstThroughout = piece.first(low.cycle);
        double lastThroughout = piece.last(high.cycle);
        if (firstThroughout > lastThroughout) {
            considerConstant(curve, prices, ideal, first, last);
            return;
        }
        if (first < firstThroughout) {
            considerConstant(curve, prices, ideal, first, firstThroughout - 1);
        }
        if (last > lastThroughout) {
            considerConstant(curve, prices, ideal, lastThroughout + 1, last);
        }
        considerTangents(low, curve, prices, firstThroughout, lastThroughout);
        considerTangents(high, curve, prices, firstThroughout, lastThroughout);
    }

    private void considerConstant(Curve curve, DualPrices prices, double ideal, double first, double last) {
        double itemCycle =
                Curve.clamp(Curve.clamp(ideal, first * low.cycle, last * high.cycle), curve.from(), curve.to());
        double value = curve.priced(prices, itemCycle);
        low.consider(value, curve, itemCycle);
        high.consider(value, curve, itemCycle);
    }

    private static void considerTangents(End end, Curve curve, DualPrices prices, double first, double last) {
        double a = end.over(curve.a());
        double b = curve.slope(prices) * end.cycle;
        double multiplier = OpenPiece.bestMultiplier(a, b, first, last);
        end.consider(
                a / multiplier + b * multiplier + curve.c() + prices.spend() * curve.spendFixed(),
                curve,
                multiplier * end.cycle);
    }
}
