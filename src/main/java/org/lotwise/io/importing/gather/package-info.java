/** Collects the values of all tables by name, remembers where each stood, and makes them a draft. */
@Internal
@NullMarked
package org.lotwise.io.importing.gather;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
