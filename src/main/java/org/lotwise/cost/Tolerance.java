package org.lotwise.cost;

/** The one rounding rule. Optima sit exactly on breaks and limits, so it decides real money. */
public final class Tolerance {
    public static final double RELATIVE = 1e-9;

    private Tolerance() {}

    /** Whether a quantity, or the cycle that stands for it, reaches a break. */
    public static boolean reaches(double value, double threshold) {
        return value >= threshold * (1 - RELATIVE);
    }

    /** Whether a use stays within a limit. */
    public static boolean within(double use, double limit) {
        return use <= limit * (1 + RELATIVE);
    }
}
