package org.lotwise.schedule.lotsizing;

import java.util.Arrays;
import java.util.List;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Discount;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;

/** An allowed offer, with its price breaks as tiers of whole packs. */
public final class Source {
    /** No line is larger, so that sums of packs in thousandths cannot overflow. */
    private static final double MOST_UNITS = 1e14;

    public final Offer offer;

    /** The position in the instance. */
    public final int supplier;

    public final double pack;
    public final long packThousandths;
    public final double minorCost;

    /** Some optimal schedule has no larger line: a pack less would still be all that is of use, and reach every threshold. */
    public final long mostPacks;

    private final long[] from;
    private final double[] fixed;
    private final double[] price;

    Source(Offer offer, int supplier, double minorCost, double mostUseful, double highestThreshold) {
        this.offer = offer;
        this.supplier = supplier;
        this.minorCost = minorCost;
        packThousandths = Math.round(offer.packSize() * 1000);
        pack = packThousandths / 1000.0;
        List<PriceBreak> breaks = offer.prices();
        long[] starts = new long[breaks.size()];
        double[] extras = new double[starts.length];
        double[] prices = new double[starts.length];
        int count = 0;
        double extra = 0;
        for (int i = 0; i < starts.length; i++) {
            PriceBreak step = breaks.get(i);
            if (i > 0 && offer.discount() == Discount.INCREMENTAL) {
                extra += (breaks.get(i - 1).price() - step.price()) * step.from();
            }
            long start = Math.max(1, packsFor(step.from() * (1 - Tolerance.RELATIVE)));
            // Of several breaks within one pack, only the highest is ever in force.
            count -= count > 0 && starts[count - 1] == start ? 1 : 0;
            starts[count] = start;
            extras[count] = extra;
            prices[count++] = step.price();
        }
        from = Arrays.copyOf(starts, count);
        fixed = Arrays.copyOf(extras, count);
        price = Arrays.copyOf(prices, count);
        double reaching = price[count - 1] > 0 ? (highestThreshold - extra) / price[count - 1] : 0;
        mostPacks = Math.max(from[count - 1], packsFor(Math.max(mostUseful, reaching)) + 1);
    }

    public int tiers() {
        return from.length;
    }

    public long first(int tier) {
        return from[tier];
    }

    public long last(int tier) {
        return tier + 1 < from.length ? from[tier + 1] - 1 : mostPacks;
    }

    /** In a tier, the bill is this and the price of each unit. */
    public double fixed(int tier) {
        return fixed[tier];
    }

    public double price(int tier) {
        return price[tier];
    }

    public double bill(long packs) {
        int tier = from.length - 1;
        while (tier > 0 && from[tier] > packs) {
            tier--;
        }
        return fixed[tier] + price[tier] * pack * packs;
    }

    /** The fewest packs that hold so many units. */
    public long packsFor(double units) {
        return (long) Math.ceil(Math.min(units, MOST_UNITS) / pack);
    }
}
