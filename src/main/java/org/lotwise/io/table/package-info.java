/** Bytes to cells and back: CSV, workbooks and the clipboard. Nothing here knows what a cell means. */
@Internal
@NullMarked
package org.lotwise.io.table;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
