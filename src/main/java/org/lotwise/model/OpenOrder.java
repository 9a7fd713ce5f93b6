package org.lotwise.model;

import java.time.LocalDate;

/**
 * Goods that are ordered and have not arrived.
 *
 * @param quantity in units
 * @param date on which they are due
 */
public record OpenOrder(String item, double quantity, LocalDate date) {
    public OpenOrder {
        Require.notNegative("An open order's quantity", quantity);
    }
}
