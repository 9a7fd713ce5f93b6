/** What kind of sheet a table is, and what each of its columns is used for. */
@Internal
@NullMarked
package org.lotwise.io.importing.columns;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
