/** The Compare page's trial on the buyer's own history. */
@Internal
@NullMarked
package org.lotwise.ui.backtest;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
