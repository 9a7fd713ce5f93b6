package org.lotwise.model.draft;

import java.util.function.DoublePredicate;
import org.lotwise.api.Internal;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.text.Texts;

/** The numbers that a field takes. All of them are of a size that can be computed with. */
@Internal
public enum Allowed {
    NOT_NEGATIVE(value -> true, ""),
    /** Above 0; an empty cell is no limit. */
    LIMIT(value -> value > 0, "model.zeroLimit"),
    POSITIVE(value -> value > 0, "model.notPositive"),
    /** A share by which something rises or falls; the only kind that may be negative. */
    CHANGE(value -> value > -1, "model.badChange"),
    WHOLE(value -> value == Math.rint(value) && value <= Integer.MAX_VALUE, "model.notWhole"),
    PACK(Offer::isPackSize, "model.badPack"),
    HORIZON(value -> value >= 1 && value <= Limit.HORIZON_DAYS.most() && value == Math.rint(value), "model.badHorizon");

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

    String fault(String text) {
        return Texts.get(faultKey, Texts.excerpt(text), Limit.HORIZON_DAYS.most());
    }
}
