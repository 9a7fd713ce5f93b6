package org.lotwise.solver.exact;

import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.solver.Progress;
import org.lotwise.solver.ProgressHistory;
import org.lotwise.solver.RunClock;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.exact.search.Incumbent;

/** A run's clock and its reports: every early step, and then ever fewer. */
final class RunProgress {
    private static final double STEP_GROWTH = 1.03;
    private static final double LONGEST_SILENCE = 0.2;

    private final RunClock clock = new RunClock();
    private final SolveMonitor monitor;
    private final double timeLimitSeconds;
    private final double gap;
    private final ProgressHistory history = new ProgressHistory();
    private boolean stopped;
    private long steps;
    private long reportedStep;
    private double reportedSeconds;

    RunProgress(SolveMonitor monitor, double timeLimitSeconds, double gap) {
        this.monitor = monitor;
        this.timeLimitSeconds = timeLimitSeconds;
        this.gap = Math.max(gap, Incumbent.FINEST_GAP);
    }

    private double seconds() {
        return clock.seconds();
    }

    /** Once true, it stays true. */
    boolean mustStop() {
        stopped = stopped || monitor.cancelled() || seconds() >= timeLimitSeconds;
        return stopped;
    }

    SolveResult.Ending interruption() {
        return monitor.cancelled() ? SolveResult.Ending.CANCELLED : SolveResult.Ending.OUT_OF_TIME;
    }

    void step(double cost, double bound) {
        steps++;
        if (steps >= reportedStep * STEP_GROWTH || seconds() >= reportedSeconds + LONGEST_SILENCE) {
            report(cost, bound, fraction(cost, bound));
        }
    }

    /** Makes the last report, and the result. */
    SolveResult end(CostModel model, PricedPlan plan, double bound, boolean proven, boolean finished) {
        steps++;
        report(plan.totalCost(), bound, finished ? 1 : fraction(plan.totalCost(), bound));
        SolveResult.Ending ending = finished ? SolveResult.Ending.FINISHED : interruption();
        return new SolveResult("exact", model, plan, bound, proven, ending, seconds(), history.toList());
    }

    /**
     * An estimate of the progress: how far the gap has closed, on a logarithmic scale, or the share of the time limit
     * that is used if that is more.
     */
    private double fraction(double cost, double bound) {
        double digits = bound > 0 ? Math.log(Math.max(gap, 1 - bound / cost)) / Math.log(gap) : 0;
        return Math.min(1, Math.max(digits, seconds() / timeLimitSeconds));
    }

    private void report(double cost, double bound, double fraction) {
        Progress latest = new Progress(steps, seconds(), fraction, cost, Double.NaN, bound);
        history.add(latest);
        clock.report(monitor, latest);
        reportedStep = steps;
        reportedSeconds = seconds();
    }
}
