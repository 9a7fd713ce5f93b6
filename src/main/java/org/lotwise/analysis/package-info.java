/**
 * What follows from a steady plan: scenarios and capacities compared, the reasons for its lines, and its rounded calendar.
 * The paper's printed plans are checked here too, since {@code PaperCheck} was released in this package.
 */
@NullMarked
package org.lotwise.analysis;

import org.jspecify.annotations.NullMarked;
