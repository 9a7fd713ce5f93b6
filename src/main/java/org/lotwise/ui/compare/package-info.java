/** The Compare page: scenarios side by side, and the sweep over the capacity. */
@NullMarked
package org.lotwise.ui.compare;

import org.jspecify.annotations.NullMarked;
