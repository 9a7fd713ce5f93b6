/** The Java API for workbooks, CSV files and the clipboard: a front over {@code table}, {@code importing} and {@code exporting}. */
@NullMarked
package org.lotwise.io.sheet;

import org.jspecify.annotations.NullMarked;
