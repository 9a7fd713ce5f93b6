/** The dialog that previews an import, and lets the user correct how the files are read. */
@Internal
@NullMarked
package org.lotwise.ui.importing;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
