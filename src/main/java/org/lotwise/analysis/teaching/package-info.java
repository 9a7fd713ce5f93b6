/** What the lessons compute: a classic heuristic, the paper's printed rows, and homework. */
@Internal
@NullMarked
package org.lotwise.analysis.teaching;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
