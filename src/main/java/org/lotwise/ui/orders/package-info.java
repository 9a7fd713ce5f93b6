/** The Orders page: the plan as a dated calendar, and its export. */
@Internal
@NullMarked
package org.lotwise.ui.orders;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
