/** What an import asks the user where a sheet can be read in several ways, and the answers. */
@Internal
@NullMarked
package org.lotwise.io.importing.question;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
