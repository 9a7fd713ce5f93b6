package org.lotwise.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class RunClockTest {
    @Test
    void theTimeInAReportIsNotTheRuns() {
        long before = System.nanoTime();
        RunClock clock = new RunClock();
        long[] waited = {0};
        clock.report(
                new SolveMonitor() {
                    @Override
                    public boolean cancelled() {
                        return false;
                    }

                    @Override
                    public void report(Progress progress) {
                        long from = System.nanoTime();
                        LockSupport.parkNanos(20_000_000);
                        waited[0] = System.nanoTime() - from;
                    }
                },
                new Progress(0, 0, 0, 0, 0, 0));

        // True however slow the machine is: the two stretches do not overlap.
        assertThat(clock.seconds() + waited[0] / 1e9).isLessThanOrEqualTo((System.nanoTime() - before) / 1e9);
    }
}
