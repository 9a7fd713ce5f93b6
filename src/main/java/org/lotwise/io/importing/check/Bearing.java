package org.lotwise.io.importing.check;

import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.words.Sense;

/** What the header of an unused column says of its bearing on a plan. */
enum Bearing {
    /** It is about something else, whatever its other words are: "Selling price", "Reorder qty". */
    NONE,
    /** It names money, a quantity or a pack. */
    WEIGHTY,
    /** It is understood, and names nothing of the kind: "Colour". */
    HARMLESS,
    /** It does not say what the column holds, so only telling values count: "Supplier type". */
    VAGUE,
    UNKNOWN;

    private static final Sense[] UNRELATED = {
        Sense.NOTE,
        Sense.SELLING,
        Sense.STATISTIC,
        Sense.TAX,
        Sense.TAXED,
        Sense.TOTAL,
        Sense.VALUE,
        Sense.WEIGHT,
        Sense.LAST,
        Sense.OLD,
        Sense.AVERAGE,
        Sense.TARGET,
        Sense.MAXIMUM,
        Sense.PAYMENT,
        Sense.BARCODE,
        Sense.BATCH,
        Sense.RECEIVED,
        Sense.MOVEMENT,
        Sense.ORDERED
    };

    private static final Sense[] OF_WEIGHT = {
        Sense.PRICE,
        Sense.COST,
        Sense.SURCHARGE,
        Sense.DISCOUNT,
        Sense.FACTOR,
        Sense.BASIS,
        Sense.NET,
        Sense.PACK,
        Sense.PER,
        Sense.QUANTITY,
        Sense.PIECES,
        Sense.MULTIPLE,
        Sense.DEMAND,
        Sense.USE,
        Sense.SOLD,
        Sense.MINIMUM,
        Sense.UNTAXED
    };

    private static final Sense[] OF_NO_WEIGHT = {
        Sense.FEATURE,
        Sense.MAKER,
        Sense.PERSON,
        Sense.CUSTOMER,
        Sense.DOCUMENT,
        Sense.BIN,
        Sense.PLACE,
        Sense.STOCK,
        Sense.DESCRIPTION,
        Sense.BREAK,
        Sense.ORDER,
        Sense.DUE,
        Sense.VARIETY,
        Sense.WRAPPING
    };

    static Bearing of(Column column) {
        // A word such as "total" or "last" does not make a discount, a new price or a date of validity harmless.
        boolean changesPrice = (column.has(Sense.DISCOUNT) && !column.has(Sense.PAYMENT))
                || column.has(Sense.VALID)
                || (column.has(Sense.NEW) && column.has(Sense.PRICE) && !column.has(Sense.SELLING));
        if (!changesPrice
                && (column.has(UNRELATED)
                        || column.has(Sense.NEW)
                        || (column.has(Sense.SOLD) && column.has(Sense.PRICE, Sense.RATE)))) {
            return NONE;
        }
        boolean ofStock = column.has(Sense.STOCK, Sense.ON_HAND) && !column.has(Sense.PRICE, Sense.COST);
        // No word in an unknown script can show that it is harmless.
        if ((column.has(OF_WEIGHT)
                        && !ofStock
                        && !(column.has(Sense.FEATURE) && column.has(Sense.QUANTITY) && column.has(Sense.UNKNOWN)))
                || column.header()
                        .matches("[^\\p{IsLatin}\\p{IsHan}]*[\\p{L}&&[^\\p{IsLatin}\\p{IsHan}]]{2}[^\\p{IsLatin}]*")) {
            return WEIGHTY;
        }
        if (column.has(OF_NO_WEIGHT)
                || (column.has(Sense.GROUP) && !column.header().matches("(?i).*(type|group).*"))) {
            return HARMLESS;
        }
        return column.has(Sense.GROUP, Sense.NAME, Sense.AVAILABLE, Sense.SUPPLIER, Sense.ITEM) ? VAGUE : UNKNOWN;
    }
}
