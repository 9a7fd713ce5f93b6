/** What a table's columns mean: the words of a header, their units, and each column's role among the others. */
@Internal
@NullMarked
package org.lotwise.io.importing.header;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
