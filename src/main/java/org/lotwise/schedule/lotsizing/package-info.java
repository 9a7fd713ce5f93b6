/** A schedule model compiled into arrays, and the dynamic program for one item that the search and the bound both use. */
@Internal
@NullMarked
package org.lotwise.schedule.lotsizing;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
