package org.lotwise.model;

/** The unit price from an order quantity upwards. */
public record PriceBreak(double from, double price) {
    public PriceBreak {
        Require.notNegative("A break's quantity", from);
        Require.notNegative("A price", price);
    }
}
