/** Single fields of a draft as labelled inputs. */
@Internal
@NullMarked
package org.lotwise.ui.form;

import org.jspecify.annotations.NullMarked;
import org.lotwise.api.Internal;
