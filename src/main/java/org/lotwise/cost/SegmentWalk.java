package org.lotwise.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Walks a selection's cost along rising T, from breakpoint to breakpoint. Between two of them the yearly cost is
 * a/T + b·T + c. It allocates nothing after it is built, and is not thread-safe.
 */
final class SegmentWalk {
    private final CostModel model;
    private final double[] volumePerYear;
    private final double[] longestCycle;

    private final List<List<Piece>> chosen;
    private final int[] reached;
    private final double[] multiplier;
    private final int[] offers;
    private final long[] frequencies;
    // A binary heap of the items that have a break ahead, by the T at which they reach it.
    private final int[] heapItem;
    private final double[] heapCycle;
    private int heapSize;

    double from;
    double a;
    double b;
    double c;
    double spendFixed;
    double spendPerYear;
    /** The least T at which every minimum order is reached. */
    double shortest;
    /** The greatest T that the capacity and the shelf lives allow. */
    double longest;

    SegmentWalk(CostModel model) {
        this.model = model;
        List<ItemCosts> items = model.items();
        volumePerYear = items.stream().mapToDouble(ItemCosts::volumePerYear).toArray();
        longestCycle = items.stream().mapToDouble(ItemCosts::longestCycle).toArray();
        chosen = new ArrayList<>(Collections.nCopies(items.size(), List.of()));
        reached = new int[items.size()];
        multiplier = new double[items.size()];
        offers = new int[items.size()];
        frequencies = new long[model.fees().suppliers()];
        heapItem = new int[items.size()];
        heapCycle = new double[items.size()];
    }

    void choose(int item, int offer, long times) {
        chosen.set(item, model.items().get(item).offers().get(offer).pieces());
        multiplier[item] = (double) times;
        offers[item] = offer;
    }

    void choose(Selection selection) {
        for (int i = 0; i < selection.size(); i++) {
            choose(i, selection.offer(i), selection.multiplier(i));
        }
    }

    /** Goes to the segment that begins where the minimum orders are reached. */
    void start() {
        a = model.majorCost() + (model.fees().any() ? feesPerCycle() : 0);
        b = 0;
        c = 0;
        spendFixed = 0;
        spendPerYear = 0;
        shortest = 0;
        longest = Double.POSITIVE_INFINITY;
        heapSize = 0;
        double volume = 0;
        for (int i = 0; i < chosen.size(); i++) {
            shortest = Math.max(shortest, chosen.get(i).get(0).from() / multiplier[i]);
            longest = Math.min(longest, longestCycle[i] / multiplier[i]);
            volume += volumePerYear[i] * multiplier[i];
        }
        longest = Math.min(longest, model.capacity() / volume);
        from = shortest;
        for (int i = 0; i < chosen.size(); i++) {
            int piece = 0;
            while (chosen.get(i).get(piece).to() / multiplier[i] <= from) {
                piece++;
            }
            reached[i] = piece;
            add(chosen.get(i).get(piece), multiplier[i], 1);
            if (piece + 1 < chosen.get(i).size()) {
                heapItem[heapSize] = i;
                heapCycle[heapSize++] = chosen.get(i).get(piece).to() / multiplier[i];
            }
        }
        for (int node = heapSize / 2 - 1; node >= 0; node--) {
            sink(node);
        }
    }

    /** Where this segment ends; infinite for the last. */
    double to() {
        return heapSize == 0 ? Double.POSITIVE_INFINITY : heapCycle[0];
    }

    /** The greatest T that the budget allows at this segment's prices. */
    double affordable() {
        if (spendPerYear > 0) {
            return (model.budget() - spendFixed) / spendPerYear;
        }
        return Tolerance.within(spendFixed, model.budget()) ? Double.POSITIVE_INFINITY : 0;
    }

    /** Crosses the next breakpoint, and returns the item that it belongs to. */
    int advance() {
        int item = heapItem[0];
        from = heapCycle[0];
        add(chosen.get(item).get(reached[item]), multiplier[item], -1);
        Piece next = chosen.get(item).get(++reached[item]);
        add(next, multiplier[item], 1);
        if (reached[item] + 1 < chosen.get(item).size()) {
            heapCycle[0] = next.to() / multiplier[item];
        } else {
            heapItem[0] = heapItem[--heapSize];
            heapCycle[0] = heapCycle[heapSize];
        }
        sink(0);
        return item;
    }

    Piece piece(int item) {
        return chosen.get(item).get(reached[item]);
    }

    private double feesPerCycle() {
        Arrays.fill(frequencies, 0);
        for (int i = 0; i < offers.length; i++) {
            int supplier = model.fees().supplier(i, offers[i]);
            frequencies[supplier] = DeliveryFees.gcd(frequencies[supplier], (long) multiplier[i]);
        }
        return model.fees().perCycle(frequencies);
    }

    private void add(Piece piece, double times, double sign) {
        a += sign * piece.a() / times;
        b += sign * piece.b() * times;
        c += sign * piece.c();
        spendFixed += sign * piece.spendFixed();
        spendPerYear += sign * piece.spendPerYear() * times;
    }

    private void sink(int start) {
        int item = heapItem[start];
        double cycle = heapCycle[start];
        int node = start;
        for (int child = 2 * node + 1; child < heapSize; child = 2 * node + 1) {
            if (child + 1 < heapSize && heapCycle[child + 1] < heapCycle[child]) {
                child++;
            }
            if (heapCycle[child] >= cycle) {
                break;
            }
            heapItem[node] = heapItem[child];
            heapCycle[node] = heapCycle[child];
            node = child;
        }
        heapItem[node] = item;
        heapCycle[node] = cycle;
    }
}
