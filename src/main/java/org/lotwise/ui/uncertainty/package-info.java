/** The Uncertainty page: scenarios, and each cost's own trapezoid. */
@NullMarked
package org.lotwise.ui.uncertainty;

import org.jspecify.annotations.NullMarked;
