/** Solvers and plans measured against proven optima, and made-up instances to measure them on. */
@Internal
@NullMarked
package org.lotwise.teaching.experiment;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
