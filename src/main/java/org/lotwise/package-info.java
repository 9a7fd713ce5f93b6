/** The launcher. The packages below it are listed in docs/architecture.md. */
@NullMarked
package org.lotwise;

import org.jspecify.annotations.NullMarked;
