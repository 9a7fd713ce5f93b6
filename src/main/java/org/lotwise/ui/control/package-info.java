/** The controls that several pages share. */
@Internal
@NullMarked
package org.lotwise.ui.control;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
