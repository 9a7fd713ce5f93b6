/** What the lessons compute, and the homework. */
@Internal
@NullMarked
package org.lotwise.teaching;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
