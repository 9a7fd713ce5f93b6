/** Words and numbers for people: the resource bundles, number formatting, and the reading of typed numbers. */
@NullMarked
package org.lotwise.text;

import org.jspecify.annotations.NullMarked;
