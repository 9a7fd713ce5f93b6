/** Results as files: tables for spreadsheets, and the printable report. */
@NullMarked
package org.lotwise.io.report;

import org.jspecify.annotations.NullMarked;
