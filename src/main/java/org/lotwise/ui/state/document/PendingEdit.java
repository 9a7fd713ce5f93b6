package org.lotwise.ui.state.document;

import java.util.Optional;
import org.lotwise.model.draft.Draft;

/** Text that is being typed and is not in the draft yet. */
public interface PendingEdit {
    void commit();

    /** The draft as it would be after the commit, so that autosave has it too. */
    Optional<Draft> preview();
}
