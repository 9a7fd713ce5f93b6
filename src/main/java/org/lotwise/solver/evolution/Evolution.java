package org.lotwise.solver.evolution;

import java.util.function.BooleanSupplier;

/** A heuristic's run, one generation at a time. The stopping rules are outside it. */
public interface Evolution {
    Population population();

    /** The generations completed; 0 for the random start. */
    int generation();

    /** Breeds the next generation, unless it is told to stop midway. */
    void advance(BooleanSupplier stop);
}
