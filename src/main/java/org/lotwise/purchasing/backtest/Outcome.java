package org.lotwise.purchasing.backtest;

import java.util.List;
import java.util.Locale;
import org.lotwise.text.Texts;

/**
 * What a way of ordering came to. Its cost is all that ordering can change, so the goods at their lowest price are no
 * part of it.
 *
 * @param ordering the major and minor costs, and the suppliers' fees
 * @param premium what was paid above each item's lowest price
 * @param lost the shortage cost of the demand that found no stock
 * @param spoiled what passed its shelf life, at its lowest price
 * @param served the share of the demand that was met, by value
 * @param daysOverLimit the days on which more came than the capacity or the budget allows
 * @param stockValues what the stock was worth on each evening
 */
public record Outcome(
        Way way,
        double ordering,
        double premium,
        double holding,
        double lost,
        double spoiled,
        int deliveries,
        double served,
        int daysOverLimit,
        List<Double> stockValues,
        List<Purchase> purchases) {

    /** The ways of ordering that are tried. */
    public enum Way {
        LOTWISE,
        /** A fixed rhythm and an order-up-to level. */
        RULE,
        /** The buyer's present suppliers, quantities and intervals. */
        TODAY;

        /** The name in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return Texts.get("backtest.way." + id());
        }
    }

    public Outcome {
        stockValues = List.copyOf(stockValues);
        purchases = List.copyOf(purchases);
    }

    public double cost() {
        return ordering + premium + holding + lost + spoiled;
    }

    public double meanStockValue() {
        return stockValues.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    }
}
