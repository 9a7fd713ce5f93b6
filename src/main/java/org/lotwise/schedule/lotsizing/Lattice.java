package org.lotwise.schedule.lotsizing;

import java.util.stream.IntStream;
import org.lotwise.schedule.ShortageRisk;

/**
 * Chooses the steps, in thousandths of a unit, in which an item's dynamic program counts what was received. Where they
 * are coarser than its packs, they are round numbers that do not depend on the unit in which it is counted.
 *
 * @param states the most that an item's whole need may take
 * @param negligible a step need not be finer than one whose yearly holding costs this
 */
public record Lattice(int states, double negligible) {
    private static final int FEWEST_STATES = 24;

    /** Counting an item much more finely than the coarsest one gains nothing. */
    private static final double FINER_THAN_COARSEST = 4;

    /** The finest lattice, up to so many states, on which one pass over all items takes at most about so much work. */
    public static Lattice within(JointProblem problem, double work, int mostStates) {
        long[] slots = problem.items.stream().mapToLong(ItemProblem::tierSlots).toArray();
        for (int states = mostStates; ; states = states * 4 / 5) {
            Lattice even = new Lattice(states, 0);
            double coarsest = problem.items.stream()
                    .filter(item -> even.step(item, exact(item)) > exact(item))
                    .mapToDouble(item -> item.item.holding() * even.step(item, exact(item)) / 1000)
                    .max()
                    .orElse(0);
            Lattice lattice = new Lattice(states, coarsest / FINER_THAN_COARSEST);
            // A stage has about half of its item's states.
            double pass = IntStream.range(0, slots.length)
                    .mapToDouble(i -> slots[i] * lattice.states(problem.items.get(i)) / 2)
                    .sum();
            if (pass <= work || states <= 2 * FEWEST_STATES) {
                return lattice;
            }
        }
    }

    /** The step of which every pack is a multiple, so that nothing is lost. */
    public static long exact(ItemProblem item) {
        long step = item.item.risk().map(ShortageRisk::grainThousandths).orElse(0L);
        for (Source source : item.sources()) {
            step = gcd(step, source.packThousandths);
        }
        return step;
    }

    public static long lcm(long first, long second) {
        long factor = first / gcd(first, second);
        return factor > Long.MAX_VALUE / second ? Long.MAX_VALUE : factor * second;
    }

    /** The item's step, as a round multiple of a given one. */
    public long step(ItemProblem item, long finest) {
        double need = item.span() * 1000 / finest;
        double harmless =
                negligible > 0 ? Math.min(need / FEWEST_STATES, negligible / item.item.holding() * 1000 / finest) : 0;
        return finest * Math.max(roundUp(need / states), roundUp(harmless / 2.5));
    }

    private double states(ItemProblem item) {
        return item.span() * 1000 / step(item, exact(item));
    }

    /** To 1, 2 or 5 times a power of ten. Breaks are mostly round numbers, which a round step then hits. */
    private static long roundUp(double factor) {
        long power = 1;
        while (factor > 5.0 * power) {
            power *= 10;
        }
        return power * (factor <= power ? 1 : factor <= 2.0 * power ? 2 : 5);
    }

    private static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }
}
