/** The Uncertainty page: scenarios, and each cost's own trapezoid. */
@Internal
@NullMarked
package org.lotwise.ui.uncertainty;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
