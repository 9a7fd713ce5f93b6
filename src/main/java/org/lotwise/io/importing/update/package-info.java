/** Writes an imported draft into the open one, and lists the changes. */
@Internal
@NullMarked
package org.lotwise.io.importing.update;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
