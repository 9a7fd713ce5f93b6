package org.lotwise.teaching.experiment;

import org.lotwise.solver.SolveResult;

/** The exact solver's result, against which other plans are measured. Unless it is proven, there are no gaps. */
public record Reference(SolveResult exact) {
    /**
     * A plan within this share of the optimum counts as optimal: the tolerance at a price break moves a cost by less.
     */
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
