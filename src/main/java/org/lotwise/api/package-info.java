/** The mark that tells what is public only for other packages from the Java API. */
@NullMarked
package org.lotwise.api;

import org.jspecify.annotations.NullMarked;
