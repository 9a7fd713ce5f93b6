/** Reads the rows of a table by its layout, into what is gathered. */
@Internal
@NullMarked
package org.lotwise.io.importing.rows;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
