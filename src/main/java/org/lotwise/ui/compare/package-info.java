/** The Compare page: scenarios side by side, and the sweep over the capacity. */
@Internal
@NullMarked
package org.lotwise.ui.compare;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
