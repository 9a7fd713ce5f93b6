package org.lotwise.solver.exact;

import java.util.function.BooleanSupplier;

/** Counts a search's work, in lines and partial plans looked at, and says when it must stop. */
final class Meter {
    private static final int TIERS_BETWEEN_CHECKS = 20_000;

    private final BooleanSupplier stop;
    private int tiersSinceCheck;
    private long workLeft;

    Meter(BooleanSupplier stop) {
        this(stop, Long.MAX_VALUE);
    }

    Meter(BooleanSupplier stop, long allowance) {
        this.stop = stop;
        workLeft = allowance;
    }

    void add(long work) {
        workLeft -= work;
    }

    /** For the inside of a pass over the items, which only in a huge model is long enough to be worth breaking off. */
    boolean mustStopAfter(int tiers) {
        tiersSinceCheck += tiers;
        if (tiersSinceCheck < TIERS_BETWEEN_CHECKS) {
            return false;
        }
        tiersSinceCheck = 0;
        return stop.getAsBoolean();
    }

    boolean mustStop() {
        return workLeft < 0 || stop.getAsBoolean();
    }
}
