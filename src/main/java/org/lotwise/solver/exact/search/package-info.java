/** Branch and bound on the base cycle, with Lagrangian bounds and a knapsack search. */
@Internal
@NullMarked
package org.lotwise.solver.exact.search;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
