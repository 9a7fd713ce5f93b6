/** Planning again so that little changes. */
@Internal
@NullMarked
package org.lotwise.schedule.replanning;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
