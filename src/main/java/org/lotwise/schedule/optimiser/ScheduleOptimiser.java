package org.lotwise.schedule.optimiser;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.InputException;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Texts;

/**
 * Finds the cheapest schedule that it can, with a lower bound. It works on two threads and takes no decision by the
 * clock, so a run that is not cut short gives the same orders every time, on any number of cores.
 *
 * @param gap the relative gap to go on until; null to stop after a fixed amount of work
 * @param mostWork for each thread, in states of an item's program, of which a second holds about 300 million. A run
 *     that is limited by it ends even if it has not reached its gap.
 */
public record ScheduleOptimiser(@Nullable Double gap, double timeLimitSeconds, long mostWork) {
    public static final double DEFAULT_GAP = 1e-6;
    public static final ScheduleOptimiser DEFAULT = new ScheduleOptimiser(null, Double.POSITIVE_INFINITY);

    public ScheduleOptimiser {
        if (gap != null && !(gap >= 0 && gap < 1)) {
            throw new InputException(Texts.get("solver.badGap", gap));
        }
        if (!(timeLimitSeconds > 0)) {
            throw new InputException(Texts.get("solver.badTimeLimit", timeLimitSeconds));
        }
    }

    public ScheduleOptimiser(@Nullable Double gap, double timeLimitSeconds) {
        this(gap, timeLimitSeconds, Long.MAX_VALUE);
    }

    public ScheduleOptimiser withMostWork(long work) {
        return new ScheduleOptimiser(gap, timeLimitSeconds, work);
    }

    /**
     * Reports to the monitor on the calling thread. A run that is cancelled or out of time returns its best so far.
     *
     * @throws NoPlanException only if it is stopped before it has anything to show
     */
    public ScheduleResult solve(ScheduleModel model, SolveMonitor monitor) {
        return solve(model, List.of(), monitor);
    }

    /** Likewise, beginning with what still fits of an earlier schedule. */
    public ScheduleResult solve(ScheduleModel model, List<OrderLine> earlier, SolveMonitor monitor) {
        return solve(model, earlier, monitor, null);
    }

    /**
     * Likewise, handing over the first schedule that keeps the rules, and then each that is clearly cheaper. That happens
     * on the calling thread, and each has the bound that is known by then.
     */
    public ScheduleResult solve(
            ScheduleModel model,
            List<OrderLine> earlier,
            SolveMonitor monitor,
            @Nullable Consumer<ScheduleResult> bestSoFar) {
        if (model.items().isEmpty()) {
            return new ScheduleResult(
                    Replay.of(model, List.of()), 0, true, SolveResult.Ending.FINISHED, 0, Optional.empty());
        }
        try (Lanes lanes = new Lanes(monitor, timeLimitSeconds)) {
            return new ScheduleRun(model, this, lanes, bestSoFar).run(earlier);
        }
    }
}
