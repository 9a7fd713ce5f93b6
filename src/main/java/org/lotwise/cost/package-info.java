/** The one home of the cost formula: pieces, the pricing of a plan, and the best base cycle for fixed suppliers and multipliers. Times are in years. */
@NullMarked
package org.lotwise.cost;

import org.jspecify.annotations.NullMarked;
