package org.lotwise.solver.exact.search;

import org.lotwise.cost.Selection;

/** A search for the cheapest plan, one step at a time. Its plan and its lower bound hold after any step. */
public interface PlanSearch {
    boolean finished();

    void step();

    /** Whether the plan is within its gap of the optimum. */
    boolean proven();

    double lowerBound();

    double cost();

    Selection selection();

    double cycle();

    /** A good first guess for a similar search. */
    DualPrices latestPrices();
}
