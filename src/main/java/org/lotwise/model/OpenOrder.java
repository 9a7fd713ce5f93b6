package org.lotwise.model;

import java.time.LocalDate;

/**
 * Goods that are ordered and have not arrived.
 *
 * @param quantity in units
 * @param date on which they are due
 * @param supplier may be empty
 * @param number that of the purchase order; may be empty
 */
public record OpenOrder(String item, double quantity, LocalDate date, String supplier, String number) {
    public OpenOrder {
        Require.notNegative("An open order's quantity", quantity);
    }

    public OpenOrder(String item, double quantity, LocalDate date) {
        this(item, quantity, date, "", "");
    }
}
