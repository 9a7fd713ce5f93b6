/** Lives through the last weeks of a history under several ways of ordering, and adds up what each would have cost. */
@Internal
@NullMarked
package org.lotwise.purchasing.backtest;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
