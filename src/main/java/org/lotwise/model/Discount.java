package org.lotwise.model;

/** Which units of an order get the price of a break. */
public enum Discount {
    /** All of them. */
    ALL_UNITS("all-units"),
    /** Only those beyond the break; the first price holds from unit 0. */
    INCREMENTAL("incremental");

    private final String id;

    Discount(String id) {
        this.id = id;
    }

    /** The name in files. */
    public String id() {
        return id;
    }
}
