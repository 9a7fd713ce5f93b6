/** The one table component: spreadsheet-like selection, typing, clipboard, sorting and filtering over any source of rows. */
@Internal
@NullMarked
package org.lotwise.ui.grid;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
