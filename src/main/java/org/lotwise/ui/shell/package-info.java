/** What surrounds the pages: the window, its menus and bars, files, autosave and dialogs. */
@Internal
@NullMarked
package org.lotwise.ui.shell;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
