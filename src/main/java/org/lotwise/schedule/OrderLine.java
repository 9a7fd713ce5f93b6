package org.lotwise.schedule;

import java.time.LocalDate;

/** Whole packs of an item from a supplier, to be delivered on a date. */
public record OrderLine(LocalDate delivery, String item, String supplier, long packs) {
    /** What tells a line from the others of a schedule. */
    public record Key(LocalDate delivery, String item, String supplier) {
        public OrderLine line(long packs) {
            return new OrderLine(delivery, item, supplier, packs);
        }
    }

    public Key key() {
        return new Key(delivery, item, supplier);
    }

    public OrderLine withPacks(long others) {
        return new OrderLine(delivery, item, supplier, others);
    }
}
