/** Reads single cells into the model's units: numbers, packs, discounts, dates and notes. */
@Internal
@NullMarked
package org.lotwise.io.importing.values;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
