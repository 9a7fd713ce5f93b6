package org.lotwise.analysis.supplier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.PricedLine;

/** How often anything is due among items that come on every k-th base cycle, all starting together. */
final class DeliveryRate {
    /** A pattern that repeats only after a very long time is counted over about this many order lines. */
    private static final long MOST_LINES = 200_000;

    private DeliveryRate() {}

    /** The mean number of base cycles from one delivery to the next. */
    static double meanCycles(List<PricedLine> lines) {
        List<Long> multipliers = new ArrayList<>();
        // An item whose multiplier is a multiple of another's adds no delivery.
        lines.stream().map(PricedLine::multiplier).distinct().sorted().forEachOrdered(k -> {
            if (multipliers.stream().noneMatch(smaller -> k % smaller == 0)) {
                multipliers.add(k);
            }
        });
        long cycles = period(multipliers);
        long deliveries = multipliers.stream()
                .flatMapToLong(k -> LongStream.rangeClosed(1, cycles / k).map(order -> order * k))
                .distinct()
                .count();
        return (double) cycles / (double) deliveries;
    }

    /** The least common multiple of rising multipliers, or the limit on counting if that is less. */
    private static long period(List<Long> multipliers) {
        long first = multipliers.get(0);
        long limit = first * Math.max(1, Math.min(MOST_LINES / multipliers.size(), Long.MAX_VALUE / first));
        long period = 1;
        for (long k : multipliers) {
            long factor = k / DeliveryFees.gcd(period, k);
            if (factor > limit / period) {
                return limit;
            }
            period *= factor;
        }
        return period;
    }
}
