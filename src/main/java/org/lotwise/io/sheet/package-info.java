/** Workbooks, CSV files and the clipboard: importing buyers' own tables, and exporting ours. */
@NullMarked
package org.lotwise.io.sheet;

import org.jspecify.annotations.NullMarked;
