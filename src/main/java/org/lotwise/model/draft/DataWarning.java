package org.lotwise.model.draft;

import org.lotwise.api.Internal;

/**
 * A warning that the data may be a slip or a misread sheet, which stands until the user accepts it.
 *
 * @param mark stands for the values that it is about, so that it comes back when they change
 */
@Internal
public record DataWarning(Problem problem, Kind kind, String mark) {
    /** What is doubtful. */
    public enum Kind {
        FREE_PRICE,
        FAR_APART,
        PRICE_JUMP,
        FREE_STORAGE
    }
}
