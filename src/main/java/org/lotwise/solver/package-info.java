/** What all solvers share: the interface, progress and the result. */
@NullMarked
package org.lotwise.solver;

import org.jspecify.annotations.NullMarked;
