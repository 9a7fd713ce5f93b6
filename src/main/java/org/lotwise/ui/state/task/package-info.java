/** Work off the UI thread, and values that follow other values. */
@Internal
@NullMarked
package org.lotwise.ui.state.task;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
