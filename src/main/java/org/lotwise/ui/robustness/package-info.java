/** The Compare page's part on how safe a plan is. */
@Internal
@NullMarked
package org.lotwise.ui.robustness;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
