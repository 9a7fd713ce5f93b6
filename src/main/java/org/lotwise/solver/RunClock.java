package org.lotwise.solver;

import java.util.concurrent.atomic.AtomicLong;
import org.lotwise.api.Internal;

/** Measures a run's time, without what its monitor spends on reports. */
@Internal
public final class RunClock {
    private final AtomicLong origin = new AtomicLong(System.nanoTime());

    public double seconds() {
        return (System.nanoTime() - origin.get()) / 1e9;
    }

    /** Reports with the clock stopped. */
    public void report(SolveMonitor monitor, Progress progress) {
        long paused = System.nanoTime();
        monitor.report(progress);
        origin.addAndGet(System.nanoTime() - paused);
    }
}
