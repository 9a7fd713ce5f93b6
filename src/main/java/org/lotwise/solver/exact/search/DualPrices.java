package org.lotwise.solver.exact.search;

/** The dual prices, or Lagrange multipliers: what the whole capacity and the whole budget are charged at. Neither is negative. */
public record DualPrices(double volume, double spend) {
    public static final DualPrices ZERO = new DualPrices(0, 0);

    /** Summing terms as large as the prices loses digits, which a bound must not gain from. */
    private static final double ROUNDING = 4e-15;

    /** What is credited for the two limits. */
    public double credit() {
        return (volume + spend) * (1 + ROUNDING);
    }
}
