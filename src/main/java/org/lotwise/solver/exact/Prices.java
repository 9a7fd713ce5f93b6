package org.lotwise.solver.exact;

/** The Lagrange multipliers: what the whole capacity and the whole budget are charged at. Neither is negative. */
record Prices(double volume, double spend) {
    static final Prices FREE = new Prices(0, 0);

    /** Summing terms as large as the prices loses digits, which a bound must not gain from. */
    private static final double ROUNDING = 4e-15;

    /** What is credited for the two limits. */
    double credit() {
        return (volume + spend) * (1 + ROUNDING);
    }
}
