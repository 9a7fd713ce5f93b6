/** The Classroom page: five lessons, each computed live. */
@NullMarked
package org.lotwise.ui.classroom;

import org.jspecify.annotations.NullMarked;
