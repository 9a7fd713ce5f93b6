package org.lotwise.solver.exact.search;

import java.util.function.BooleanSupplier;

/** Counts a search's work, in lines and partial plans looked at, and says when it must stop. */
public final class WorkBudget {
    private static final int PIECES_BETWEEN_CHECKS = 20_000;

    private final BooleanSupplier stop;
    private int piecesSinceCheck;
    private long workLeft;

    public WorkBudget(BooleanSupplier stop) {
        this(stop, Long.MAX_VALUE);
    }

    public WorkBudget(BooleanSupplier stop, long allowance) {
        this.stop = stop;
        workLeft = allowance;
    }

    public void spend(long amount) {
        workLeft -= amount;
    }

    /** For the inside of a pass over the items, which only in a huge model is long enough to be worth breaking off. */
    public boolean mustStopAfter(int pieces) {
        piecesSinceCheck += pieces;
        if (piecesSinceCheck < PIECES_BETWEEN_CHECKS) {
            return false;
        }
        piecesSinceCheck = 0;
        return stop.getAsBoolean();
    }

    public boolean mustStop() {
        return workLeft < 0 || stop.getAsBoolean();
    }
}
