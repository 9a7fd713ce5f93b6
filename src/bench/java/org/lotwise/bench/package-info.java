/** The benchmark of the solvers, which is no part of the product. */
@NullMarked
package org.lotwise.bench;

import org.jspecify.annotations.NullMarked;
