/** The Compare page's part on experiments with solvers. */
@Internal
@NullMarked
package org.lotwise.ui.experiment;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
