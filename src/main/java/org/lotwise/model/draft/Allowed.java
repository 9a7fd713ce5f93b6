package org.lotwise.model.draft;

import java.util.function.DoublePredicate;
import org.lotwise.api.Internal;

/** The numbers that a field takes. All of them are 0 or more, and of a size that can be computed with. */
@Internal
public enum Allowed {
    NOT_NEGATIVE(value -> true, ""),
    /** Above 0; an empty cell is no limit. */
    LIMIT(value -> value > 0, "model.zeroLimit");

    @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
    private final DoublePredicate test;

    private final String faultKey;

    Allowed(DoublePredicate test, String faultKey) {
        this.test = test;
        this.faultKey = faultKey;
    }

    boolean admits(double value) {
        return test.test(value);
    }

    String faultKey() {
        return faultKey;
    }
}
