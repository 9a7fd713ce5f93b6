/** The Items page: the settings of the whole order, and the item table. */
@Internal
@NullMarked
package org.lotwise.ui.items;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
