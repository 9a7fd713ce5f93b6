/** The week's work on the stock: rolling it forward, counting, receiving, and safety stock. */
@Internal
@NullMarked
package org.lotwise.ui.stock;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
