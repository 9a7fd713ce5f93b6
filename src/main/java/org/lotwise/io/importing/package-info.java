/** Cells to a draft. {@link org.lotwise.io.importing.Importer} has the steps. */
@Internal
@NullMarked
package org.lotwise.io.importing;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
