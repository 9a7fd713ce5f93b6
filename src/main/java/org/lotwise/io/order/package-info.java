/** Writes purchase orders. */
@Internal
@NullMarked
package org.lotwise.io.order;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
