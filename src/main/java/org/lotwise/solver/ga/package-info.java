/** A genetic algorithm on AHDE's chromosome: the baseline that the paper measures itself against. */
@NullMarked
package org.lotwise.solver.ga;

import org.jspecify.annotations.NullMarked;
