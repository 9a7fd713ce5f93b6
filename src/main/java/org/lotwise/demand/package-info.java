/**
 * What was used, and the forecast that follows from it. {@link org.lotwise.demand.Forecaster} lists the steps. The
 * package lies below the model, because the review of a draft fills in each demand that was not typed.
 */
@NullMarked
@Internal
package org.lotwise.demand;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
