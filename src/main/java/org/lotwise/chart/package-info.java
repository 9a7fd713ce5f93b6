/** Charts without a toolkit: what each one shows, and its layout into shapes that the window and the report both draw. */
@Internal
@NullMarked
package org.lotwise.chart;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
