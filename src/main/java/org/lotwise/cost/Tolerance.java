package org.lotwise.cost;

/** The one rounding rule. Optima sit exactly on breaks and limits, so it decides real money. */
public final class Tolerance {
    public static final double RELATIVE = 1e-9;

    /** Keeps a chosen value clear of the very edge, where the order of two multiplications would decide. */
    private static final double MARGIN = 1e-14;

    private Tolerance() {}

    /** The lowest value that safely reaches a break. */
    public static double lowest(double threshold) {
        return threshold * (1 - RELATIVE + MARGIN);
    }

    /** The highest value that safely does not reach a break. */
    public static double below(double threshold) {
        return threshold * (1 - RELATIVE - MARGIN);
    }

    /** The highest use that is safely within a limit. */
    public static double highest(double limit) {
        return limit * (1 + RELATIVE - MARGIN);
    }

    /** Whether a quantity, or the cycle that stands for it, reaches a break. */
    public static boolean reaches(double value, double threshold) {
        return value >= threshold * (1 - RELATIVE);
    }

    /** Whether a use stays within a limit. */
    public static boolean within(double use, double limit) {
        return use <= limit * (1 + RELATIVE);
    }
}
