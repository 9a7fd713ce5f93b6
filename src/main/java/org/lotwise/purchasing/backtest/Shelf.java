package org.lotwise.purchasing.backtest;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** An item's stock, used oldest first. Days are counted from the trial's first. */
final class Shelf {
    private record Batch(int arrived, double units) {}

    private final double lifeDays;
    private final Deque<Batch> batches = new ArrayDeque<>();

    Shelf(@Nullable Double lifeDays) {
        this.lifeDays = lifeDays == null ? Double.POSITIVE_INFINITY : Math.max(1, Math.floor(lifeDays));
    }

    double stock() {
        return batches.stream().mapToDouble(Batch::units).sum();
    }

    void add(int day, double units) {
        batches.addLast(new Batch(day, units));
    }

    /** Returns the units that were there to take. */
    double take(double wanted) {
        double missing = wanted;
        while (missing > 0 && !batches.isEmpty()) {
            Batch oldest = batches.removeFirst();
            if (oldest.units() > missing) {
                batches.addFirst(new Batch(oldest.arrived(), oldest.units() - missing));
            }
            missing = Math.max(0, missing - oldest.units());
        }
        return wanted - missing;
    }

    /** Throws away what would be past its shelf life on a morning, and returns those units. */
    double spoil(int day) {
        double spoiled = 0;
        while (!batches.isEmpty() && day - batches.getFirst().arrived() >= lifeDays) {
            spoiled += batches.removeFirst().units();
        }
        return spoiled;
    }
}
