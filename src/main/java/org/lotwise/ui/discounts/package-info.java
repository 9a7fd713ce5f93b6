/** The Discounts page: the price breaks, and a chart of one item's prices. */
@Internal
@NullMarked
package org.lotwise.ui.discounts;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
