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
}
