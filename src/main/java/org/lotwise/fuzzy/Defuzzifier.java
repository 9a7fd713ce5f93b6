package org.lotwise.fuzzy;

import org.lotwise.text.Texts;

/** A weighted mean of the corners. Being linear, it can be applied to each cost before solving. */
public enum Defuzzifier {
    /** Graded mean integration representation: (a1 + 2·a2 + 2·a3 + a4)/6. */
    GMIR("gmir", 1, 2),
    /** (a1 + a2 + a3 + a4)/4. */
    SIGNED_DISTANCE("signed-distance", 1, 1),
    /** (a2 + a3)/2. */
    MEAN_OF_MAXIMA("mean-of-maxima", 0, 1);

    private final String id;
    private final int outerWeight;
    private final int innerWeight;

    Defuzzifier(String id, int outerWeight, int innerWeight) {
        this.id = id;
        this.outerWeight = outerWeight;
        this.innerWeight = innerWeight;
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    /** The name for people. */
    public String label() {
        return Texts.get("model.choice." + id);
    }

    public double apply(Trapezoid value) {
        if (value.isCrisp()) {
            return value.a1();
        }
        return (outerWeight * (value.a1() + value.a4()) + innerWeight * (value.a2() + value.a3()))
                / (2 * (outerWeight + innerWeight));
    }
}
