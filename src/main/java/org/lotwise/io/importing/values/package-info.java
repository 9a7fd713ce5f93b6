/** Reads a table's cells by their columns' roles, into the model's units. */
@Internal
@NullMarked
package org.lotwise.io.importing.values;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
