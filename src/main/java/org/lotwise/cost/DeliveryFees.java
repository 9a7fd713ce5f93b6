package org.lotwise.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lotwise.api.Internal;
import org.lotwise.model.Supplier;

/**
 * The suppliers' fees in a steady plan. A supplier comes in every g-th base cycle, g being the greatest common divisor of
 * its items' multipliers, and so adds fee/g to the cost of a cycle. Immutable.
 */
@Internal
public final class DeliveryFees {
    private final double[] fees;
    private final int[][] supplierOf;
    private final boolean any;

    DeliveryFees(List<Supplier> suppliers, List<ItemCosts> items) {
        Map<String, Integer> positions = new HashMap<>();
        suppliers.forEach(supplier -> positions.put(supplier.name(), positions.size()));
        fees = suppliers.stream().mapToDouble(Supplier::deliveryFee).toArray();
        supplierOf = items.stream()
                .map(item -> item.offers().stream()
                        .mapToInt(offer -> Objects.requireNonNull(
                                positions.get(offer.offer().supplier())))
                        .toArray())
                .toArray(int[][]::new);
        any = Arrays.stream(supplierOf).flatMapToInt(Arrays::stream).anyMatch(supplier -> fees[supplier] > 0);
    }

    /** Whether an offer that may be used has a fee. */
    public boolean any() {
        return any;
    }

    public int suppliers() {
        return fees.length;
    }

    public double of(int supplier) {
        return fees[supplier];
    }

    /** The position in the instance of an offer's supplier. */
    public int supplier(int item, int offer) {
        return supplierOf[item][offer];
    }

    /** Each supplier's g; 0 for one that is not used. */
    public long[] frequencies(Selection selection) {
        long[] every = new long[fees.length];
        for (int item = 0; item < selection.size(); item++) {
            int supplier = supplierOf[item][selection.offer(item)];
            every[supplier] = gcd(every[supplier], selection.multiplier(item));
        }
        return every;
    }

    /** What the fees add to each base cycle, given each supplier's g. */
    public double perCycle(long[] every) {
        double sum = 0;
        for (int supplier = 0; supplier < every.length; supplier++) {
            sum += every[supplier] > 0 ? fees[supplier] / every[supplier] : 0;
        }
        return sum;
    }

    public double perCycle(Selection selection) {
        return any ? perCycle(frequencies(selection)) : 0;
    }

    public static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }
}
