package org.lotwise.schedule;

import java.time.LocalDate;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;

/**
 * A line with what it comes to.
 *
 * @param offer with the prices that hold on the order date
 * @param quantity in units
 * @param amount what the goods cost
 */
public record PricedOrderLine(
        LocalDate orderDate, LocalDate delivery, Item item, Offer offer, long packs, double quantity, double amount) {
    public OrderLine line() {
        return new OrderLine(delivery, item.name(), offer.supplier(), packs);
    }

    public double unitPrice() {
        return amount / quantity;
    }

    public double volume() {
        return quantity * item.volume();
    }
}
