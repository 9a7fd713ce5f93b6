/** The controls that several pages share. */
@NullMarked
package org.lotwise.ui.control;

import org.jspecify.annotations.NullMarked;
