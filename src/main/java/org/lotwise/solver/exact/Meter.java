package org.lotwise.solver.exact;

import java.util.function.BooleanSupplier;

/** Counts a search's work, in lines and partial plans looked at, and says when it must stop. */
final class Meter {
    private final BooleanSupplier stop;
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

    boolean mustStop() {
        return workLeft < 0 || stop.getAsBoolean();
    }
}
