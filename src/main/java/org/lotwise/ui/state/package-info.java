/** What all pages share, without any control: the workspace, which ties the document, the runs and the settings together. Use it on the UI thread only. */
@Internal
@NullMarked
package org.lotwise.ui.state;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
