package org.lotwise.model;

import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;

/** A nominal cost and, if the user gave one, its own trapezoid. */
public record UncertainCost(double nominal, @Nullable Trapezoid range) {
    public static final UncertainCost ZERO = of(0);

    public UncertainCost {
        Require.notNegative("A cost", nominal);
        if (range != null) {
            Require.notNegative("A cost's lowest corner", range.a1());
        }
    }

    public static UncertainCost of(double nominal) {
        return new UncertainCost(nominal, null);
    }

    /** A cost known only as a range; its nominal value is the middle of the two inner corners. */
    public static UncertainCost of(Trapezoid range) {
        return new UncertainCost(Defuzzifier.MEAN_OF_MAXIMA.apply(range), range);
    }

    /** Its own trapezoid, or else the nominal value. */
    public Trapezoid asEntered() {
        return range == null ? Trapezoid.crisp(nominal) : range;
    }
}
