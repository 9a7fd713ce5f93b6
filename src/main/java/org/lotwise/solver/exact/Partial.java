package org.lotwise.solver.exact;

import org.jspecify.annotations.Nullable;

/**
 * A plan for the items decided so far.
 *
 * @param curve their sum, on the cycles at which all their lines hold
 * @param bound no completion costs less
 * @param trail the lines in which it departs from each item's most promising one
 */
record Partial(Curve curve, double bound, @Nullable Trail trail) {
    /** A list of lines that partial plans share. */
    record Trail(int item, Line line, @Nullable Trail earlier) {}
}
