/** What follows from plans: scenarios compared, capacities swept, a plan explained, and its dated orders. */
@NullMarked
package org.lotwise.analysis;

import org.jspecify.annotations.NullMarked;
