/** What follows from a schedule: the orders that are due, why each line is as it is, and its tables. */
@Internal
@NullMarked
package org.lotwise.analysis.orders;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
