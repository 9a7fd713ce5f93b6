/** Trapezoidal fuzzy numbers and the ways of turning one into a single value. */
@NullMarked
package org.lotwise.fuzzy;

import org.jspecify.annotations.NullMarked;
