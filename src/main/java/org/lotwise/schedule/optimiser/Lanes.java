package org.lotwise.schedule.optimiser;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;

/** Two threads that work side by side without sharing anything, and the clock that may stop them. */
final class Lanes implements AutoCloseable {
    private static final long MILLIS_BETWEEN_REPORTS = 50;

    private final long started = System.nanoTime();
    private final SolveMonitor monitor;
    private final double timeLimitSeconds;
    private final ExecutorService threads = Executors.newFixedThreadPool(2, work -> {
        Thread thread = new Thread(work, "lotwise-schedule");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean timed = true;
    private volatile boolean stopped;

    Lanes(SolveMonitor monitor, double timeLimitSeconds) {
        this.monitor = monitor;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    double shareOfTime() {
        return seconds() / timeLimitSeconds;
    }

    /** While the time limit is off, only cancelling stops the work. */
    void setTimeLimit(boolean on) {
        timed = on;
    }

    /** Once true, it stays true. */
    boolean mustStop() {
        if (!stopped && (monitor.cancelled() || (timed && seconds() >= timeLimitSeconds))) {
            stopped = true;
        }
        return stopped;
    }

    /** Ends a run that must stop while it has nothing to show. */
    void checkpoint() {
        if (mustStop()) {
            boolean cancelled = ending() == SolveResult.Ending.CANCELLED;
            throw new NoPlanException(
                    cancelled ? NoPlanException.Reason.CANCELLED : NoPlanException.Reason.OUT_OF_TIME,
                    Texts.get(cancelled ? "schedule.cancelled" : "schedule.outOfTime"));
        }
    }

    /** How the run ended, if it ends now. */
    SolveResult.Ending ending() {
        return !stopped
                ? SolveResult.Ending.FINISHED
                : monitor.cancelled() ? SolveResult.Ending.CANCELLED : SolveResult.Ending.OUT_OF_TIME;
    }

    void report(Progress progress) {
        monitor.report(progress);
    }

    /** Runs both to their end, and reports on the calling thread meanwhile. */
    void both(Runnable first, Runnable second, Supplier<Progress> progress) {
        for (Future<?> lane : List.of(threads.submit(first), threads.submit(second))) {
            while (!awaits(lane)) {
                report(progress.get());
            }
        }
    }

    @Override
    public void close() {
        stopped = true;
        threads.shutdown();
    }

    private boolean awaits(Future<?> lane) {
        try {
            lane.get(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw NoPlanException.after(SolveResult.Ending.CANCELLED);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
