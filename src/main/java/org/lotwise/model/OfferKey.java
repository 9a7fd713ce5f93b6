package org.lotwise.model;

import org.jspecify.annotations.Nullable;

/** What identifies an offer. */
public record OfferKey(String item, String supplier) {
    // The default, 31·item + supplier, collides often on names that differ only in a running number.
    @Override
    public int hashCode() {
        return item.hashCode() * 1_000_003 + supplier.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OfferKey key && item.equals(key.item) && supplier.equals(key.supplier);
    }
}
