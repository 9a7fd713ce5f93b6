/** The Suppliers page: the suppliers, and what the selected one offers. */
@Internal
@NullMarked
package org.lotwise.ui.suppliers;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
