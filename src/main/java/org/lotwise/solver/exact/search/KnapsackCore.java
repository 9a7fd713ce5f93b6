package org.lotwise.solver.exact.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The knapsack's core: the lines that a plan below the cutoff can still use. Forcing a line on its item raises the relaxation's bound; the
 * line is left out if that reaches the cutoff or, when there are too many, if others raise it less.
 */
final class KnapsackCore {
    private static final double TIE = 1e-13;

    private final Relaxation relaxation;
    private final DualPrices prices;
    private final int mostAlternatives;
    private final double bound;
    private final double tied;
    private final List<List<Option>> options = new ArrayList<>();
    private final PriorityQueue<Double> alternativeBounds = new PriorityQueue<>(Comparator.reverseOrder());
    private double threshold;
    private double leftOut = Double.POSITIVE_INFINITY;

    /**
     * A line that is still open.
     *
     * @param curve its curve on the cycles at which it holds
     * @param bound no plan with this line costs less
     */
    record Option(Line line, Curve curve, double bound) {}

    /** Keeps each item's best line, and of the others about mostAlternatives in all; none at all if it is told to stop. */
    KnapsackCore(Relaxation relaxation, DualPrices prices, double cutoff, int mostAlternatives, WorkBudget work) {
        this.relaxation = relaxation;
        this.prices = prices;
        this.mostAlternatives = mostAlternatives;
        bound = relaxation.evaluate(prices).value();
        tied = bound + TIE * (Math.abs(bound) + prices.credit());
        threshold = cutoff;
        List<List<OpenPiece>> items = relaxation.space().items();
        for (int item = 0; item < items.size(); item++) {
            if (work.mustStopAfter(items.get(item).size())) {
                threshold = Double.NEGATIVE_INFINITY;
            }
            List<Option> open = new ArrayList<>(2);
            for (OpenPiece piece : items.get(item)) {
                list(piece, relaxation.low().without(item), relaxation.high().without(item), open);
            }
            open.sort(Comparator.comparingDouble(Option::bound));
            for (int rival = 1; rival < open.size(); rival++) {
                count(open.get(rival).bound());
            }
            options.add(open);
        }
        options.forEach(open -> open.removeIf(option -> leaveOut(option.bound())));
    }

    Relaxation relaxation() {
        return relaxation;
    }

    DualPrices prices() {
        return prices;
    }

    /** The relaxation's bound at the prices. */
    double bound() {
        return bound;
    }

    /** For each item its open lines, the most promising first. */
    List<List<Option>> options() {
        return options;
    }

    /** No plan that uses a line outside the core costs less. */
    double leftOut() {
        return leftOut;
    }

    /**
     * Counts an alternative line towards the most that are kept. Lines that tie with the best are always kept: among
     * many equal items, the optimum may need any number of them.
     */
    private void count(double forced) {
        if (forced > tied && forced < threshold) {
            alternativeBounds.add(forced);
            if (alternativeBounds.size() > mostAlternatives) {
                threshold = Math.min(threshold, alternativeBounds.remove() + TIE * Math.abs(forced));
            }
        }
    }

    private boolean leaveOut(double forced) {
        if (forced < threshold) {
            return false;
        }
        leftOut = Math.min(leftOut, forced);
        return true;
    }

    /** Walks outwards from the ideal multiplier; the priced cost only rises that way. */
    private void list(OpenPiece piece, double restLow, double restHigh, List<Option> open) {
        double rest = Math.min(restLow, restHigh);
        if (leaveOut(rest + piece.quickBound(prices))) {
            return;
        }
        double from = relaxation.low().cycle;
        double to = relaxation.high().cycle;
        double first = piece.first(to);
        Curve curve = piece.curve();
        // Past the unpriced ideal, a smaller multiplier costs no more and uses less.
        double last =
                Math.min(piece.last(from), Math.max(piece.first(from), Math.ceil(curve.ideal(DualPrices.ZERO) / from)));
        double ideal = Curve.clamp(curve.ideal(prices), curve.from(), curve.to());
        double start = Curve.clamp(Math.floor(ideal / to), first - 1, last);
        double restSlope = to > from ? (restHigh - restLow) / (to - from) : 0;
        for (int direction = -1; direction <= 1 && first <= last; direction += 2) {
            double multiplier = direction < 0 ? start : start + 1;
            for (int walked = 0; multiplier >= first && multiplier <= last; walked++, multiplier += direction) {
                double onwards = rest + curve.priced(prices, Curve.clamp(ideal, multiplier * from, multiplier * to));
                if (leaveOut(onwards) || walked > mostAlternatives) {
                    leftOut = Math.min(leftOut, onwards);
                    break;
                }
                Line line = new Line(piece, multiplier);
                Curve held = line.curve().within(from, to);
                double forced = Curve.least(held.a(), held.slope(prices) + restSlope, held.from(), held.to())
                        + held.c()
                        + prices.spend() * held.spendFixed()
                        + (restLow - restSlope * from);
                if (held.from() <= held.to() && !leaveOut(forced)) {
                    open.add(new Option(line, held, forced));
                }
            }
        }
    }
}
