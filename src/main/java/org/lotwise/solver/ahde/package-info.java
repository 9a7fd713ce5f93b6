/** Adaptive hybrid differential evolution, the solver of Wang, Qu, Chen and Jiang (2014). */
@NullMarked
package org.lotwise.solver.ahde;

import org.jspecify.annotations.NullMarked;
