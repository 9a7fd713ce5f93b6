/** Questions put to the steady plan: a change of the data, a supplier's worth, a rival's price, and today's way. */
@Internal
@NullMarked
package org.lotwise.analysis.whatif;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
