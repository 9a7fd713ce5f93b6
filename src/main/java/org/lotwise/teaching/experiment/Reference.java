package org.lotwise.teaching.experiment;

import org.lotwise.solver.SolveResult;

/** The exact solver's result, as the measure of other plans. It measures nothing unless it is proven. */
public record Reference(SolveResult exact) {
    /** Sitting on a break, or on the edge of its tolerance, moves one plan's cost by less than this. */
    private static final double HIT = 1e-7;

    /** NaN if it is not proven. */
    public double optimum() {
        return exact.proven() ? exact.plan().totalCost() : Double.NaN;
    }

    /** By what fraction a cost is above the optimum; NaN if that is not proven. */
    public double gap(double cost) {
        return Math.max(0, cost == optimum() ? 0 : cost / optimum() - 1);
    }

    public boolean isHit(double cost) {
        return gap(cost) <= HIT;
    }
}
