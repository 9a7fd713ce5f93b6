/** An instance as tables of typed text, which may be unfinished or wrong, and the review that every source of input goes through to become an {@link org.lotwise.model.Instance}. */
@NullMarked
package org.lotwise.model.draft;

import org.jspecify.annotations.NullMarked;
