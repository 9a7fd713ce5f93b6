package org.lotwise;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.lotwise.model.Discount;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;

/** Small made-up instances from a seed. Round figures are common in them, so that breaks and limits coincide. */
public final class RandomInstances {
    /** What an instance has besides the paper's model. */
    public enum Trait {
        CAPACITY,
        BUDGET,
        CYCLE_STEP,
        MINIMUM_ORDERS,
        INCREMENTAL,
        HOLDING_RATE,
        SHELF_LIFE,
        RISING_PRICES,
        ROUND_FIGURES,
        IDENTICAL_ITEMS,
        IDENTICAL_OFFERS,
        ONE_ITEM,
        ZERO_MINOR_COST,
        ZERO_VOLUME,
        ZERO_PRICE,
        ZERO_HOLDING_COST,
        /** All money and all quantities scaled, so that values run from 1e-4 to 1e9. */
        SCALED,
        /** Items of very different sizes side by side. */
        MIXED_SIZES,
        /** Most suppliers have a delivery fee, and sometimes there is no major cost. */
        FEES
    }

    private final SplittableRandom random;
    private final Set<Trait> traits;
    private final double money;
    private final double units;

    private RandomInstances(long seed, Set<Trait> traits) {
        random = new SplittableRandom(seed);
        this.traits = traits;
        money = has(Trait.SCALED) ? Math.pow(10, random.nextInt(-4, 8)) : 1;
        units = has(Trait.SCALED) ? Math.pow(10, random.nextInt(-4, 7)) : 1;
    }

    /** Two or three items, with a random mix of traits besides those that are asked for. */
    public static Instance of(long seed, Trait... wanted) {
        SplittableRandom random = new SplittableRandom(~seed);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(List.of(wanted));
        for (Trait trait : Trait.values()) {
            if (random.nextDouble() < (trait.compareTo(Trait.ROUND_FIGURES) <= 0 || trait == Trait.FEES ? 0.4 : 0.1)) {
                traits.add(trait);
            }
        }
        return of(seed, traits.contains(Trait.ONE_ITEM) ? 1 : random.nextInt(2, 4), traits);
    }

    public static Instance of(long seed, int items, Set<Trait> traits) {
        return new RandomInstances(seed, traits).instance(items);
    }

    private Instance instance(int count) {
        List<Item> items = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        long shared = random.nextLong();
        double volume = 0;
        double goods = 0;
        for (int i = 0; i < count; i++) {
            SplittableRandom own = new SplittableRandom(has(Trait.IDENTICAL_ITEMS) ? shared : random.nextLong());
            double size = has(Trait.MIXED_SIZES) ? Math.pow(10, own.nextInt(-4, 5)) : 1;
            Item item = item("Item " + i, own, size);
            items.add(item);
            double price = figure(own, 2, 12) * money / units;
            long sharedOffer = own.nextLong();
            for (int supplier = own.nextInt(2); supplier >= 0; supplier--) {
                long seed = has(Trait.IDENTICAL_OFFERS) ? sharedOffer : own.nextLong();
                offers.add(offer(item, "Supplier " + supplier, price, new SplittableRandom(seed)));
            }
            volume += item.demand() * item.volume();
            goods += item.demand() * price;
        }
        boolean stepped = has(Trait.CYCLE_STEP);
        Instance instance = Instance.of(
                        stepped && random.nextInt(8) == 0 ? 0 : figure(random, 5, 80) * money, items, offers)
                .withCapacity(has(Trait.CAPACITY) ? Math.max(volume, units) * figure(random, 0.02, 0.3) : null)
                .withBudget(has(Trait.BUDGET) ? goods * figure(random, 0.02, 0.3) : null)
                .withCycleStepDays(stepped ? List.of(1.0, 7.0, 7.3, 14.0).get(random.nextInt(4)) : null);
        return has(Trait.FEES) ? withFees(instance) : instance;
    }

    private Instance withFees(Instance instance) {
        List<Supplier> suppliers = instance.suppliers().stream()
                .map(its -> its.toBuilder()
                        .deliveryFee(sometimes(random, Trait.FEES) ? figure(random, 10, 200) * money : 0)
                        .build())
                .toList();
        boolean feesAlone = suppliers.stream().anyMatch(its -> its.deliveryFee() > 0) && random.nextInt(5) == 0;
        return instance.toBuilder()
                .suppliers(suppliers)
                .majorCost(feesAlone ? 0 : instance.majorCost())
                .build();
    }

    private Item item(String name, SplittableRandom own, double size) {
        return new Item(
                name,
                figure(own, 400, 4000) * units * size,
                sometimes(own, Trait.ZERO_VOLUME) ? 0 : figure(own, 0.5, 2),
                UncertainCost.of(sometimes(own, Trait.ZERO_HOLDING_COST) ? 0 : figure(own, 0.3, 3) * money / units),
                UncertainCost.of(sometimes(own, Trait.HOLDING_RATE) ? figure(own, 0.05, 0.3) : 0),
                sometimes(own, Trait.SHELF_LIFE) ? Double.valueOf(figure(own, 1, 12) * 7.3) : null);
    }

    private Offer offer(Item item, String supplier, double typicalPrice, SplittableRandom own) {
        List<PriceBreak> prices = new ArrayList<>();
        double from = sometimes(own, Trait.MINIMUM_ORDERS) ? item.demand() * figure(own, 0.02, 0.15) : 0;
        double price = typicalPrice * own.nextDouble(0.97, 1.03);
        for (int level = own.nextInt(3); level >= 0; level--) {
            price = sometimes(own, Trait.ZERO_PRICE) ? 0 : price;
            prices.add(new PriceBreak(from, price));
            from += item.demand() * figure(own, 0.02, 0.2);
            price *= sometimes(own, Trait.RISING_PRICES) ? own.nextDouble(1, 1.3) : own.nextDouble(0.9, 1);
        }
        return new Offer(
                item.name(),
                supplier,
                UncertainCost.of(sometimes(own, Trait.ZERO_MINOR_COST) ? 0 : figure(own, 2, 40) * money),
                prices,
                sometimes(own, Trait.INCREMENTAL) ? Discount.INCREMENTAL : Discount.ALL_UNITS,
                0);
    }

    /** With round figures, a whole multiple of the lowest. */
    private double figure(SplittableRandom source, double lowest, double highest) {
        double figure = source.nextDouble(lowest, highest);
        return has(Trait.ROUND_FIGURES) ? lowest * Math.rint(figure / lowest) : figure;
    }

    private boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private boolean sometimes(SplittableRandom source, Trait trait) {
        return has(trait) && source.nextInt(3) > 0;
    }
}
