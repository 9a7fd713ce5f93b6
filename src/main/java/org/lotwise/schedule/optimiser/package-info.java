/** Runs the search and the bound side by side, and says why when there is no schedule. */
@Internal
@NullMarked
package org.lotwise.schedule.optimiser;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
