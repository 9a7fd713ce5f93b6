/** How the items are bought now, priced and compared with the plan. */
@Internal
@NullMarked
package org.lotwise.analysis.today;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
