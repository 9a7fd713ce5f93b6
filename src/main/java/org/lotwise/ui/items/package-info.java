/** The Items page: the settings of the whole order, and the item table. */
@NullMarked
package org.lotwise.ui.items;

import org.jspecify.annotations.NullMarked;
