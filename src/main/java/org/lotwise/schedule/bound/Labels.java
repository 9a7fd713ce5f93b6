package org.lotwise.schedule.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.schedule.lotsizing.Lot;

/** One day's states of the joint program, each with the cheapest way there. A hash table over plain arrays, for speed. */
final class Labels {
    private final int items;
    private int size;
    private int[] table = new int[64];
    private long[] hashes = new long[16];
    private long[] received;
    private double[] costs = new double[16];
    private double[] bounds = new double[16];
    private @Nullable Step[] ways = new Step[16];

    /** A line on the way to a state. */
    record Step(int item, Lot lot, @Nullable Step earlier) {}

    Labels(int items) {
        this.items = items;
        received = new long[16 * items];
    }

    /** A state's hash is the sum of these, so that it can be built up item by item. */
    static long hash(int item, long thousandths) {
        long mixed = (thousandths + ((long) item << 56)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    int size() {
        return size;
    }

    long received(int label, int item) {
        return received[label * items + item];
    }

    double cost(int label) {
        return costs[label];
    }

    double bound(int label) {
        return bounds[label];
    }

    @Nullable
    Step way(int label) {
        return ways[label];
    }

    /** Takes a state's cost if it is the lowest so far. Returns its label, whose way must then be set; else -1. */
    int offer(long[] state, long hash, double cost, double bound) {
        int slot = slot(hash);
        for (int label = table[slot] - 1; label >= 0; label = table[slot] - 1) {
            if (hashes[label] == hash) {
                if (cost >= costs[label] && isState(label, state)) {
                    return -1;
                }
                if (isState(label, state)) {
                    costs[label] = cost;
                    bounds[label] = bound;
                    return label;
                }
            }
            slot = (slot + 1) & (table.length - 1);
        }
        System.arraycopy(state, 0, received, size * items, items);
        hashes[size] = hash;
        costs[size] = cost;
        bounds[size] = bound;
        table[slot] = ++size;
        if (size == costs.length) {
            grow();
        }
        return size - 1;
    }

    void setWay(int label, @Nullable Step way) {
        ways[label] = way;
    }

    /** The labels with the lowest bounds, at most so many. */
    int[] best(int most) {
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        double[] sorted = Arrays.copyOf(bounds, size);
        Arrays.sort(sorted);
        return IntStream.concat(
                        IntStream.range(0, size).filter(label -> bounds[label] < sorted[most]),
                        IntStream.range(0, size).filter(label -> bounds[label] == sorted[most]))
                .limit(most)
                .toArray();
    }

    private boolean isState(int label, long[] state) {
        for (int item = 0; item < items; item++) {
            if (received[label * items + item] != state[item]) {
                return false;
            }
        }
        return true;
    }

    private int slot(long hash) {
        return (int) (hash >>> 32) & (table.length - 1);
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * size);
        received = Arrays.copyOf(received, 2 * size * items);
        costs = Arrays.copyOf(costs, 2 * size);
        bounds = Arrays.copyOf(bounds, 2 * size);
        ways = Arrays.copyOf(ways, 2 * size);
        table = new int[8 * size];
        for (int label = 0; label < size; label++) {
            int slot = slot(hashes[label]);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = label + 1;
        }
    }
}
