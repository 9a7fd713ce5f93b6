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

    /**
     * Whether to stop in the middle of a pass over the items. It is checked only now and then, so only a huge model
     * breaks off there.
     */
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
