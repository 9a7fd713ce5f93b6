/** The open document: its draft, its undo history, its review, and the rules of editing it. */
@Internal
@NullMarked
package org.lotwise.ui.state.document;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
