/** The Stock page's views of histories and forecasts. */
@NullMarked
@Internal
package org.lotwise.ui.demand;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
