/** The window. Each page has a package with its view and its view-model side by side. */
@Internal
@NullMarked
package org.lotwise.ui;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
