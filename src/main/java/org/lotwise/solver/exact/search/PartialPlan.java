package org.lotwise.solver.exact.search;

import org.jspecify.annotations.Nullable;

/**
 * A plan for the items decided so far.
 *
 * @param curve their sum, on the cycles at which all their lines hold
 * @param bound no completion costs less
 * @param changes the lines in which it departs from each item's most promising one
 */
record PartialPlan(Curve curve, double bound, @Nullable Changes changes) {
    /** A list of lines that partial plans share. */
    record Changes(int item, Line line, @Nullable Changes earlier) {}
}
