/** The user's choices that outlast a run, and where they are kept. */
@Internal
@NullMarked
package org.lotwise.ui.state.settings;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
