package org.lotwise.schedule.lotsizing;

import java.util.function.BooleanSupplier;

/**
 * One thread's work budget. Work is counted in states looked at, so that a run ends at the same point on every machine.
 * Other threads may read the count, for showing progress.
 */
public final class Effort {
    private final BooleanSupplier stop;
    private volatile long shown;
    private long spent;
    private long limit = Long.MAX_VALUE;

    public Effort(BooleanSupplier stop) {
        this.stop = stop;
    }

    public void spend(long work) {
        spent += work;
    }

    public long spent() {
        return spent;
    }

    /** As of the last check; for other threads. */
    public long shown() {
        return shown;
    }

    /** Sets how much more work may be done. */
    public void allow(long work) {
        limit = spent + work;
    }

    /** Whether the run is cancelled or out of time. */
    public boolean interrupted() {
        shown = spent;
        return stop.getAsBoolean();
    }

    public boolean exhausted() {
        return interrupted() || spent >= limit;
    }
}
