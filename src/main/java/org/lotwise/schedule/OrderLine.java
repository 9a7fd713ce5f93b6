package org.lotwise.schedule;

import java.time.LocalDate;

/** Whole packs of an item from a supplier, to be delivered on a date. */
public record OrderLine(LocalDate delivery, String item, String supplier, long packs) {
    public OrderLine withPacks(long others) {
        return new OrderLine(delivery, item, supplier, others);
    }
}
