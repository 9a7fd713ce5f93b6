/** The Suppliers page: the suppliers, and what the selected one offers. */
@NullMarked
package org.lotwise.ui.suppliers;

import org.jspecify.annotations.NullMarked;
