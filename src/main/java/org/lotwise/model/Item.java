package org.lotwise.model;

import org.jspecify.annotations.Nullable;

/**
 * Something to buy.
 *
 * @param demand units a year; at 0 the item is left out of plans
 * @param volume the capacity that one unit takes
 * @param holdingCost the cost of keeping one unit for a year
 * @param holdingRate the yearly cost of stock as a fraction of its value, on top of the holding cost
 * @param maxCycleDays shelf life: the longest time between two orders
 */
public record Item(
        String name,
        double demand,
        double volume,
        UncertainCost holdingCost,
        UncertainCost holdingRate,
        @Nullable Double maxCycleDays) {
    public Item {
        Require.that(!name.isBlank(), "An item's name", "some text", "blank");
        Require.notNegative("Demand", demand);
        Require.notNegative("Volume", volume);
        Require.positiveIfGiven("The longest cycle", maxCycleDays);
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

        private Builder(Item from) {
            name = from.name;
            demand = from.demand;
            volume = from.volume;
            holdingCost = from.holdingCost;
            holdingRate = from.holdingRate;
            maxCycleDays = from.maxCycleDays;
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

        public Item build() {
            return new Item(name, demand, volume, holdingCost, holdingRate, maxCycleDays);
        }
    }
}
