/** The Stock page: counting, what running out costs, and what is coming up. */
@Internal
@NullMarked
package org.lotwise.ui.stock;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
