package org.lotwise.model;

/** Someone to buy from. */
public record Supplier(String name) {
    public Supplier {
        Require.that(!name.isBlank(), "A supplier's name", "some text", "blank");
    }
}
