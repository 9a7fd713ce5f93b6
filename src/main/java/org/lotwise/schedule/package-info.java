/** Dated orders: their rules, and the replay that prices any list of lines by them. The optimiser is below it. */
@Internal
@NullMarked
package org.lotwise.schedule;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
