/** The buyer's week: the order book, the stock, and planning again. Each change takes a draft and gives a new one. */
@Internal
@NullMarked
package org.lotwise.purchasing;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
