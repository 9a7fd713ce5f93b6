/** The commands, one class each, and the options and output that they share. */
@NullMarked
package org.lotwise.cli;

import org.jspecify.annotations.NullMarked;
