/** The exact solver: its runs, the test for feasibility, and the curve of best costs. */
@NullMarked
package org.lotwise.solver.exact;

import org.jspecify.annotations.NullMarked;
