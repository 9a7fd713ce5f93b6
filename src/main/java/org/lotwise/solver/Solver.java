package org.lotwise.solver;

import org.lotwise.cost.CostModel;

/** Finds a cheap plan. Solvers hold only their settings, so one may run on several threads at once. */
@FunctionalInterface
public interface Solver {
    /**
     * Solves, reporting to the monitor on the calling thread. A run that is cancelled or out of time returns its best
     * plan so far.
     *
     * @throws org.lotwise.model.InputException if the model has no optimum
     * @throws NoPlanException if no plan is feasible, or the run ended before it found one
     */
    SolveResult solve(CostModel model, SolveMonitor monitor);

    default SolveResult solve(CostModel model) {
        return solve(model, SolveMonitor.NONE);
    }
}
