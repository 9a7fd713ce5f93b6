/** The exact solver: branch and bound on the base cycle, with Lagrangian bounds and a knapsack search. */
@NullMarked
package org.lotwise.solver.exact;

import org.jspecify.annotations.NullMarked;
