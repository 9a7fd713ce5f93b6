package org.lotwise.ui.state;

/** The choices in the bar above the pages. The bar hides those that the view on show does not use. */
public enum SolveChoice {
    SCENARIO,
    SOLVER,
    /** Solve itself, and the solvers' settings. */
    RUN
}
