/** The one table component: spreadsheet-like selection, typing, clipboard, sorting and filtering over any source of rows. */
@NullMarked
package org.lotwise.ui.grid;

import org.jspecify.annotations.NullMarked;
