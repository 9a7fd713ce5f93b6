/** What all file formats share: safe saving, and errors that name the file. */
@NullMarked
package org.lotwise.io;

import org.jspecify.annotations.NullMarked;
