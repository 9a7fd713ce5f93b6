/** An instance and a plan, as immutable records that are checked when built. */
@NullMarked
package org.lotwise.model;

import org.jspecify.annotations.NullMarked;
