/** Changes to try on the data, each solved beside the present plan. */
@Internal
@NullMarked
package org.lotwise.analysis.whatif;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
