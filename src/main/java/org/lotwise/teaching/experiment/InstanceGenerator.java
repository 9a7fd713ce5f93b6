package org.lotwise.teaching.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * Makes up an instance of the paper's kind. The same settings give the same instance on every machine, since {@link Random}'s sequence is specified.
 *
 * @param tightness the capacity as a fraction of what one order of every item's own economic quantity takes; 0 for no limit
 */
public record InstanceGenerator(int items, int suppliers, double tightness, long seed) {
    public static final InstanceGenerator USUAL = new InstanceGenerator(20, 3, 0.8, 1);
    private static final int MOST_ITEMS = 10_000;
    private static final int MOST_SUPPLIERS = 20;
    private static final double MOST_TIGHTNESS = 100;
    private static final double CHANCE_OF_OFFER = 0.8;

    public InstanceGenerator {
        if (items < 1 || items > MOST_ITEMS) {
            throw new InputException(Texts.get("experiment.badItems", items, MOST_ITEMS));
        }
        if (suppliers < 1 || suppliers > MOST_SUPPLIERS) {
            throw new InputException(Texts.get("experiment.badSuppliers", suppliers, MOST_SUPPLIERS));
        }
        if (!(tightness >= 0 && tightness <= MOST_TIGHTNESS)) {
            throw new InputException(Texts.get("experiment.badTightness", tightness, MOST_TIGHTNESS));
        }
    }

    public Instance instance() {
        // Random's first values are nearly equal for neighbouring seeds, so the seed is scattered first.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double majorCost = 20 + random.nextInt(81);
        List<Item> made = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        double volume = 0;
        for (int i = 1; i <= items; i++) {
            double demand = Math.rint(100 * StrictMath.pow(100, random.nextDouble()));
            double price = uniform(random, 1, 20);
            Item item = Item.of("Item " + i, demand, 1 + random.nextInt(4), cents(price * uniform(random, 0.1, 0.3)));
            double minorCost = uniform(random, 5, 30);
            double economicQuantity =
                    Math.sqrt(2 * minorCost * demand / item.holdingCost().nominal());
            int surely = random.nextInt(suppliers);
            for (int supplier = 0; supplier < suppliers; supplier++) {
                if (random.nextDouble() < CHANCE_OF_OFFER || supplier == surely) {
                    offers.add(Offer.of(
                            item.name(),
                            supplierName(supplier),
                            cents(minorCost * uniform(random, 0.8, 1.2)),
                            prices(random, price, economicQuantity)));
                }
            }
            made.add(item);
            volume += item.volume() * economicQuantity;
        }
        return new Instance(
                "Made-up instance: %s items, %s suppliers, tightness %s, seed %s"
                        .formatted(items, suppliers, Numbers.canonical(tightness), seed),
                "",
                majorCost,
                tightness > 0 ? Double.valueOf(Math.ceil(tightness * volume)) : null,
                null,
                null,
                made,
                IntStream.range(0, suppliers)
                        .mapToObj(supplier -> new Supplier(supplierName(supplier)))
                        .toList(),
                offers,
                List.of());
    }

    /** Up to three discounts, at quantities near enough to the economic one to matter. */
    private static PriceBreak[] prices(Random random, double listPrice, double economicQuantity) {
        PriceBreak[] breaks = new PriceBreak[1 + random.nextInt(4)];
        double from = 0;
        double price = listPrice * uniform(random, 0.97, 1.03);
        for (int i = 0; i < breaks.length; i++) {
            breaks[i] = new PriceBreak(from, cents(price));
            from += Math.ceil(economicQuantity * uniform(random, 0.4, 1.2));
            price *= uniform(random, 0.96, 0.985);
        }
        return breaks;
    }

    private static String supplierName(int position) {
        return "Supplier " + (position + 1);
    }

    private static double uniform(Random random, double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    private static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }
}
