package org.lotwise.solver;

import org.lotwise.api.Internal;

/**
 * The state of a run. A figure that does not apply, or is not known yet, is NaN.
 *
 * @param step a heuristic's generation, or the exact solver's count of steps
 * @param fraction an estimate of how much of the run is done, from 0 to 1
 * @param meanCost the mean over a heuristic's feasible plans
 * @param worstCost the dearest of those plans
 */
public record Progress(
        long step,
        double seconds,
        double fraction,
        double bestCost,
        double meanCost,
        double lowerBound,
        @Internal double worstCost) {
    public Progress(long step, double seconds, double fraction, double bestCost, double meanCost, double lowerBound) {
        this(step, seconds, fraction, bestCost, meanCost, lowerBound, Double.NaN);
    }
}
