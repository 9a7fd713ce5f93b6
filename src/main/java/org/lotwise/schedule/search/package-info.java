/** Finds cheap schedules: item by item against the true extra cost, and by annealing over visits. */
@Internal
@NullMarked
package org.lotwise.schedule.search;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
