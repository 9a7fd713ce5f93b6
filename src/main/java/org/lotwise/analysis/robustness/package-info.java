/** How a plan fares when the costs move within their α-cuts, and which plan is best where. */
@Internal
@NullMarked
package org.lotwise.analysis.robustness;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
