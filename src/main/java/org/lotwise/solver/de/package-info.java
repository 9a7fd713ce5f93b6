/** Plain differential evolution, which the paper's AHDE sets out to improve. */
@Internal
@NullMarked
package org.lotwise.solver.de;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
