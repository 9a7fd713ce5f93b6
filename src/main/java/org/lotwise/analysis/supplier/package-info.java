/** A plan supplier by supplier: how often each delivers, what it is worth, and the price at which a rival would win. */
@Internal
@NullMarked
package org.lotwise.analysis.supplier;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
