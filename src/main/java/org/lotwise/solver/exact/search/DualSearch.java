package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lotwise.solver.exact.search.Relaxation.Cut;

/**
 * Looks for the prices that give a relaxation its highest bound, by cutting planes inside a box that grows when the
 * best prices lie on its edge. The bound is valid at any prices, so this search need not be precise.
 */
public final class DualSearch {
    private static final int MOST_CUTS = 80;
    private static final double FIRST_REACH = 0.04;
    private static final double GROWTH = 6;
    private static final double NOISE = 1e-13;

    private final List<Cut> cuts = new ArrayList<>();
    private Range volume;
    private Range spend;
    private Corner top;

    /** One side of the box. */
    private record Range(double centre, double reach) {
        static Range around(double price, boolean limited, double bound) {
            return new Range(price, limited ? FIRST_REACH * (price > 0 ? price : FIRST_REACH * bound) : 0);
        }

        double low() {
            return Math.max(0, centre - reach);
        }

        double high() {
            return centre + reach;
        }

        boolean pinches(double price) {
            return price > 0 && Math.abs(price - centre) > 0.999 * reach;
        }

        Range grownAt(double price) {
            return pinches(price) ? new Range(price, GROWTH * reach) : this;
        }
    }

    private record Corner(double volume, double spend) {}

    private DualSearch(SearchSpace space, Cut first, double scale) {
        volume = Range.around(first.prices().volume(), space.hasCapacity(), scale);
        spend = Range.around(first.prices().spend(), space.hasBudget(), scale);
        cuts.add(first);
        top = highestOn(0);
    }

    /**
     * Raises the bound until it reaches the cutoff, or cannot rise by more than a fraction of the gap.
     *
     * @return the best cut
     */
    public static Cut maximise(
            Relaxation relaxation, DualPrices start, double cutoff, double fraction, WorkBudget work) {
        return maximise(relaxation.space(), relaxation::evaluate, start, cutoff, fraction, work);
    }

    /** Maximises any concave function of the dual prices in the same way as the relaxation's bound. */
    public static Cut maximise(
            SearchSpace space,
            Function<DualPrices, Cut> function,
            DualPrices start,
            double cutoff,
            double fraction,
            WorkBudget work) {
        Cut best = function.apply(start);
        if (best.value() >= cutoff) {
            return best;
        }
        DualSearch search = new DualSearch(space, best, best.value() > 0 ? best.value() : Math.abs(cutoff));
        for (int round = 0; round < MOST_CUTS && best.value() < cutoff && !work.mustStop(); round++) {
            double gap = Math.min(cutoff - best.value(), 0.01 * Math.abs(best.value()));
            boolean settled = search.ceiling() - best.value() <= fraction * gap + NOISE * Math.abs(best.value());
            boolean grow = search.isPinched();
            if (settled && !grow) {
                break;
            }
            if (!settled) {
                Cut cut = function.apply(new DualPrices(search.top.volume, search.top.spend));
                work.spend(space.items().size());
                search.cuts.add(cut);
                grow &= cut.value() > best.value();
                best = cut.value() > best.value() ? cut : best;
            }
            if (grow) {
                search.grow();
            } else {
                search.top = search.highestOn(search.cuts.size() - 1);
            }
        }
        return best;
    }

    /** No prices in the box give a higher bound. */
    private double ceiling() {
        return ceiling(cuts.size());
    }

    private double ceiling(int firstCuts) {
        double ceiling = Double.POSITIVE_INFINITY;
        for (int i = 0; i < firstCuts; i++) {
            ceiling = Math.min(ceiling, cuts.get(i).at(top.volume, top.spend));
        }
        return ceiling;
    }

    private boolean isPinched() {
        return volume.pinches(top.volume) || spend.pinches(top.spend);
    }

    private void grow() {
        volume = volume.grownAt(top.volume);
        spend = spend.grownAt(top.spend);
        for (int i = 0; i < cuts.size(); i++) {
            if (i == 0 || cuts.get(i).at(top.volume, top.spend) < ceiling(i)) {
                top = highestOn(i);
            }
        }
    }

    /** When a cut lowers the top, the new top lies on it: at a corner of the polygon where it is the lowest so far. */
    private Corner highestOn(int newest) {
        Cut cut = cuts.get(newest);
        List<Corner> polygon = List.of(
                new Corner(volume.low(), spend.low()),
                new Corner(volume.high(), spend.low()),
                new Corner(volume.high(), spend.high()),
                new Corner(volume.low(), spend.high()));
        for (int i = 0; i < newest; i++) {
            polygon = whereLower(polygon, cut, cuts.get(i));
        }
        Corner highest = polygon.isEmpty() ? top : polygon.get(0);
        for (Corner corner : polygon) {
            if (cut.at(corner.volume, corner.spend) > cut.at(highest.volume, highest.spend)) {
                highest = corner;
            }
        }
        return highest;
    }

    private static List<Corner> whereLower(List<Corner> polygon, Cut cut, Cut other) {
        List<Corner> kept = new ArrayList<>(polygon.size() + 1);
        for (int i = 0; i < polygon.size(); i++) {
            Corner here = polygon.get(i);
            Corner next = polygon.get((i + 1) % polygon.size());
            double overHere = cut.at(here.volume, here.spend) - other.at(here.volume, here.spend);
            double overNext = cut.at(next.volume, next.spend) - other.at(next.volume, next.spend);
            if (overHere <= 0) {
                kept.add(here);
            }
            if ((overHere <= 0) != (overNext <= 0)) {
                double share = overHere / (overHere - overNext);
                kept.add(new Corner(
                        Math.max(0, here.volume + share * (next.volume - here.volume)),
                        Math.max(0, here.spend + share * (next.spend - here.spend))));
            }
        }
        return kept;
    }
}
