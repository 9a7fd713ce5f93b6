/** A draft to cells: the tables of a workbook, or one flat table. */
@Internal
@NullMarked
package org.lotwise.io.exporting;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
