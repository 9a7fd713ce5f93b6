/** Chooses a solver and its settings, the same way for the window and the commands. */
@NullMarked
package org.lotwise.solver.choice;

import org.jspecify.annotations.NullMarked;
