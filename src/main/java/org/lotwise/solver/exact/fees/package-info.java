/** The search over the suppliers' frequencies, around that over the base cycle. */
@Internal
@NullMarked
package org.lotwise.solver.exact.fees;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
