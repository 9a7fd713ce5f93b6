package org.lotwise.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;

/**
 * The yearly cost of fixed suppliers and multipliers as a function of T.
 *
 * @param segments by rising T, from the minimum orders upwards, whatever the limits
 * @param breakpoints by rising T
 * @param shortest the least T at which every minimum order is reached; 0 if there is none
 * @param shelfLifeLimit the greatest T that shelf lives allow; infinite if there is none
 */
public record CostCurve(List<Segment> segments, List<Breakpoint> breakpoints, double shortest, double shelfLifeLimit) {
    /**
     * The cost a/T + b·T + c on [from, to).
     *
     * @param affordable the greatest T that the budget allows at these prices
     */
    public record Segment(double from, double to, double a, double b, double c, double affordable) {
        public double cost(double baseCycle) {
            return a / baseCycle + b * baseCycle + c;
        }
    }

    /** The T at which an item's order reaches a price break. */
    public record Breakpoint(double baseCycle, Offer offer, PriceBreak priceBreak) {}

    public CostCurve {
        segments = List.copyOf(segments);
        breakpoints = List.copyOf(breakpoints);
    }

    public static CostCurve of(CostModel model, Selection selection) {
        SegmentWalk walk = new SegmentWalk(model);
        walk.choose(selection);
        walk.start();
        List<Segment> segments = new ArrayList<>();
        List<Breakpoint> breakpoints = new ArrayList<>();
        while (true) {
            // Breakpoints that coincide up to rounding make one jump, not a sliver of a segment.
            if (!Tolerance.reaches(walk.from, walk.to())) {
                segments.add(new Segment(walk.from, walk.to(), walk.a, walk.b, walk.c, walk.affordable()));
            }
            if (Double.isInfinite(walk.to())) {
                break;
            }
            int item = walk.advance();
            Offer offer =
                    model.items().get(item).offers().get(selection.offer(item)).offer();
            breakpoints.add(new Breakpoint(walk.from, offer, walk.piece(item).priceBreak()));
        }
        double shelfLifeLimit = IntStream.range(0, selection.size())
                .mapToDouble(i -> model.items().get(i).longestCycle() / selection.multiplier(i))
                .min()
                .orElseThrow();
        return new CostCurve(segments, breakpoints, walk.shortest, shelfLifeLimit);
    }

    /** The position of the segment that holds at T; the first, if T is below the minimum orders. */
    public int segmentAt(double baseCycle) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (Tolerance.reaches(baseCycle, segments.get(middle).from())) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public double cost(double baseCycle) {
        return segments.get(segmentAt(baseCycle)).cost(baseCycle);
    }
}
