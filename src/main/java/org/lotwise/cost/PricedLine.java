package org.lotwise.cost;

import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;

/**
 * One item of a priced plan.
 *
 * @param cycle the years between its orders
 * @param piece the price break in force
 * @param costs its yearly costs; the major cost is the plan's, so it is 0 here
 */
public record PricedLine(
        Item item, Offer offer, long multiplier, double cycle, Piece piece, CostBreakdown costs, Trapezoid fuzzyCost) {
    /** The units in one order. */
    public double quantity() {
        return item.demand() * cycle;
    }

    /** What a unit costs; under an incremental discount, on average. */
    public double unitPrice() {
        return piece.priceBreak().price() + piece.spendFixed() / quantity();
    }

    public double volume() {
        return item.volume() * quantity();
    }

    /** What the goods of one order cost. */
    public double spend() {
        return piece.spend(cycle);
    }
}
