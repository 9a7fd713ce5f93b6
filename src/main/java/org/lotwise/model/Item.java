package org.lotwise.model;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * Something to buy.
 *
 * @param demand units a year; at 0 the item is left out of plans
 * @param volume the capacity that one unit takes
 * @param holdingCost the cost of keeping one unit for a year
 * @param holdingRate the yearly cost of stock as a fraction of its value, on top of the holding cost
 * @param maxCycleDays shelf life: the longest time between two orders
 * @param stock the units on hand on the morning of the instance's stock date
 * @param safetyStock the units that must be left each evening
 * @param season twelve weights of use, from January on; empty for even use
 * @param supplier the only one that it may be bought from; "" for any
 * @param currentSupplier from whom it is bought now; "" if that is not given
 * @param currentQuantity the units in one order now; null if not given
 * @param currentIntervalDays the time between two orders now; null if not given
 * @param code the buyer's own code for it, such as a SKU; may be empty
 * @param stockEstimated whether the stock was rolled forward, and not counted
 * @param outlook its own cost of a shortage and its own variation
 * @param lastCount what an estimated stock was rolled forward from
 */
public record Item(
        String name,
        double demand,
        double volume,
        UncertainCost holdingCost,
        UncertainCost holdingRate,
        @Nullable Double maxCycleDays,
        double stock,
        double safetyStock,
        List<Double> season,
        String supplier,
        String currentSupplier,
        @Nullable Double currentQuantity,
        @Nullable Double currentIntervalDays,
        String code,
        boolean stockEstimated,
        @Internal ItemOutlook outlook,
        @Internal LastCount lastCount) {
    @Internal
    public Item {
        Require.that(!name.isBlank(), "An item's name", "some text", "blank");
        Require.notNegative("Demand", demand);
        Require.notNegative("Volume", volume);
        Require.positiveIfGiven("The longest cycle", maxCycleDays);
        Require.notNegative("Stock", stock);
        Require.notNegative("Safety stock", safetyStock);
        Require.positiveIfGiven("The current quantity", currentQuantity);
        Require.positiveIfGiven("The current interval", currentIntervalDays);
        season = List.copyOf(season);
        season.forEach(weight -> Require.notNegative("A month's weight", weight));
        Require.that(
                season.isEmpty() || (season.size() == 12 && Collections.max(season) > 0),
                "A season",
                "twelve weights, not all 0",
                season);
    }

    /** An item whose shortages and variation are those of its instance. */
    public Item(
            String name,
            double demand,
            double volume,
            UncertainCost holdingCost,
            UncertainCost holdingRate,
            @Nullable Double maxCycleDays,
            double stock,
            double safetyStock,
            List<Double> season,
            String supplier,
            String currentSupplier,
            @Nullable Double currentQuantity,
            @Nullable Double currentIntervalDays,
            String code,
            boolean stockEstimated) {
        this(
                name,
                demand,
                volume,
                holdingCost,
                holdingRate,
                maxCycleDays,
                stock,
                safetyStock,
                season,
                supplier,
                currentSupplier,
                currentQuantity,
                currentIntervalDays,
                code,
                stockEstimated,
                ItemOutlook.NONE,
                LastCount.NONE);
    }

    /** An item without stock, used evenly, from any supplier. */
    public Item(
            String name,
            double demand,
            double volume,
            UncertainCost holdingCost,
            UncertainCost holdingRate,
            @Nullable Double maxCycleDays) {
        this(
                name,
                demand,
                volume,
                holdingCost,
                holdingRate,
                maxCycleDays,
                0,
                0,
                List.of(),
                "",
                "",
                null,
                null,
                "",
                false);
    }

    /** An item of the paper's model. */
    public static Item of(String name, double demand, double volume, double holdingCost) {
        return new Item(name, demand, volume, UncertainCost.of(holdingCost), UncertainCost.ZERO, null);
    }

    /** A builder of changed copies. It carries over every component, also those that later releases add. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Makes a changed copy. Each method sets the component of its name. */
    public static final class Builder {
        private String name;
        private double demand;
        private double volume;
        private UncertainCost holdingCost;
        private UncertainCost holdingRate;
        private @Nullable Double maxCycleDays;
        private double stock;
        private double safetyStock;
        private List<Double> season;
        private String supplier;
        private String currentSupplier;
        private @Nullable Double currentQuantity;
        private @Nullable Double currentIntervalDays;
        private String code;
        private boolean stockEstimated;
        private ItemOutlook outlook;
        private final LastCount lastCount;

        private Builder(Item from) {
            name = from.name;
            demand = from.demand;
            volume = from.volume;
            holdingCost = from.holdingCost;
            holdingRate = from.holdingRate;
            maxCycleDays = from.maxCycleDays;
            stock = from.stock;
            safetyStock = from.safetyStock;
            season = from.season;
            supplier = from.supplier;
            currentSupplier = from.currentSupplier;
            currentQuantity = from.currentQuantity;
            currentIntervalDays = from.currentIntervalDays;
            code = from.code;
            stockEstimated = from.stockEstimated;
            outlook = from.outlook;
            lastCount = from.lastCount;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder demand(double value) {
            demand = value;
            return this;
        }

        public Builder volume(double value) {
            volume = value;
            return this;
        }

        public Builder holdingCost(UncertainCost value) {
            holdingCost = value;
            return this;
        }

        public Builder holdingRate(UncertainCost value) {
            holdingRate = value;
            return this;
        }

        public Builder maxCycleDays(@Nullable Double value) {
            maxCycleDays = value;
            return this;
        }

        public Builder stock(double value) {
            stock = value;
            return this;
        }

        public Builder safetyStock(double value) {
            safetyStock = value;
            return this;
        }

        public Builder season(List<Double> value) {
            season = value;
            return this;
        }

        public Builder supplier(String value) {
            supplier = value;
            return this;
        }

        public Builder currentSupplier(String value) {
            currentSupplier = value;
            return this;
        }

        public Builder currentQuantity(@Nullable Double value) {
            currentQuantity = value;
            return this;
        }

        public Builder currentIntervalDays(@Nullable Double value) {
            currentIntervalDays = value;
            return this;
        }

        public Builder code(String value) {
            code = value;
            return this;
        }

        public Builder stockEstimated(boolean value) {
            stockEstimated = value;
            return this;
        }

        @Internal
        public Builder outlook(ItemOutlook value) {
            outlook = value;
            return this;
        }

        public Item build() {
            return new Item(
                    name,
                    demand,
                    volume,
                    holdingCost,
                    holdingRate,
                    maxCycleDays,
                    stock,
                    safetyStock,
                    season,
                    supplier,
                    currentSupplier,
                    currentQuantity,
                    currentIntervalDays,
                    code,
                    stockEstimated,
                    outlook,
                    lastCount);
        }
    }
}
