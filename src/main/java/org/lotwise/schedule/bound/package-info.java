/** Lower bounds by Lagrangian relaxation, and the branching that closes the gap on small cases. */
@Internal
@NullMarked
package org.lotwise.schedule.bound;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
