package org.lotwise.io;

import java.util.List;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.Review;

/**
 * A draft that was read from files.
 *
 * @param places names a cell by where it stood in those files
 * @param notes what was assumed or ignored while reading
 */
public record Loaded(Draft draft, Places places, List<String> notes) {
    public Loaded {
        notes = List.copyOf(notes);
    }

    /** The draft's review, with places in the files. */
    public Review review() {
        return Review.of(draft, places);
    }
}
