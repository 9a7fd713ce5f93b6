/** The JSON formats: instances, plans and results. */
@NullMarked
package org.lotwise.io.json;

import org.jspecify.annotations.NullMarked;
