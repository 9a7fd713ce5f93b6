/** What AHDE and the genetic algorithm share: the chromosome, the population, and the loop over generations. */
@NullMarked
package org.lotwise.solver.evolution;

import org.jspecify.annotations.NullMarked;
