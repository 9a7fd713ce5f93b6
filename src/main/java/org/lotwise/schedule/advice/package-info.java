/** What a schedule means for the buyer: its warnings, the reasons for its lines, and the service that it gives. */
@Internal
@NullMarked
package org.lotwise.schedule.advice;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
