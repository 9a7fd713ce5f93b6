/** What the words of a header or a cell say, in every language at once: their senses, units and periods. */
@Internal
@NullMarked
package org.lotwise.io.importing.words;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
