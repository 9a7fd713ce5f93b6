/** The Plan page: the result, how the solver got there, and why it is as it is. */
@Internal
@NullMarked
package org.lotwise.ui.plan;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
