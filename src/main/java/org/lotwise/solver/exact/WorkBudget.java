package org.lotwise.solver.exact;

import java.util.function.BooleanSupplier;

/** Counts a search's work, in lines and partial plans looked at, and says when it must stop. */
final class WorkBudget {
    private static final int PIECES_BETWEEN_CHECKS = 20_000;

    private final BooleanSupplier stop;
    private int piecesSinceCheck;
    private long workLeft;

    WorkBudget(BooleanSupplier stop) {
        this(stop, Long.MAX_VALUE);
    }

    WorkBudget(BooleanSupplier stop, long allowance) {
        this.stop = stop;
        workLeft = allowance;
    }

    void spend(long amount) {
        workLeft -= amount;
    }

    /** For the inside of a pass over the items, which only in a huge model is long enough to be worth breaking off. */
    boolean mustStopAfter(int pieces) {
        piecesSinceCheck += pieces;
        if (piecesSinceCheck < PIECES_BETWEEN_CHECKS) {
            return false;
        }
        piecesSinceCheck = 0;
        return stop.getAsBoolean();
    }

    boolean mustStop() {
        return workLeft < 0 || stop.getAsBoolean();
    }
}
