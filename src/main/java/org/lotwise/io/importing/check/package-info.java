/** Finds the columns that could change a price, a quantity or an item's identity and were not understood. */
@Internal
@NullMarked
package org.lotwise.io.importing.check;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
