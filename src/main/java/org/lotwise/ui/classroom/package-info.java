/** The Classroom page: five lessons, each computed live. */
@Internal
@NullMarked
package org.lotwise.ui.classroom;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
