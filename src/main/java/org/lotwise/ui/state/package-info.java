/** What all pages share, without any control: the open document, the solver's run, background jobs and the user's settings. Use it on the UI thread only. */
@Internal
@NullMarked
package org.lotwise.ui.state;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
