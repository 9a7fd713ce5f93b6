/** Results as tables, worded once for the window, the commands, the spreadsheets and the report. */
@NullMarked
package org.lotwise.analysis.table;

import org.jspecify.annotations.NullMarked;
