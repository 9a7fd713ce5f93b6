package org.lotwise.schedule.lotsizing;

/** Chooses the steps, in thousandths of a unit, in which an item's dynamic program counts what was received. */
public final class Lattice {
    private Lattice() {}

    /** The step of which every pack is a multiple, so that nothing is lost. */
    public static long exact(ItemProblem item) {
        return item.sources().stream().mapToLong(source -> source.packThousandths).reduce(0, Lattice::gcd);
    }

    /** A round multiple of a step, at which the item's whole need takes at most about so many states. */
    public static long coarsened(ItemProblem item, long step, int states) {
        double factor = item.totalNeed() * 1000 / step / states;
        if (factor <= 1) {
            return step;
        }
        // Breaks are mostly round numbers, which a round step then hits.
        double power = Math.pow(10, Math.floor(Math.log10(factor)));
        return step * Math.round(power * (factor <= power ? 1 : factor <= 2 * power ? 2 : factor <= 5 * power ? 5 : 10));
    }

    public static long lcm(long first, long second) {
        long factor = first / gcd(first, second);
        return factor > Long.MAX_VALUE / second ? Long.MAX_VALUE : factor * second;
    }

    private static long gcd(long first, long second) { return second == 0 ? first : gcd(second, first % second); }
}
