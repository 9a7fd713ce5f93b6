/** What a buyer is shown of a history and its forecast: the weeks, a summary, and the items that need a look. */
@NullMarked
@Internal
package org.lotwise.demand.findings;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
