package org.lotwise.model;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/**
 * How the buyer orders, and what has been ordered.
 *
 * @param orderDays the weekdays on which orders are sent; empty if not given
 * @param taxRate printed on purchase orders, and part of no cost; null for none
 * @param orders the order book, oldest first
 * @param suggestedLines the first lines of the last schedule, which planning again tries to keep
 */
@Internal
public record Purchasing(
        Set<DayOfWeek> orderDays, @Nullable Double taxRate, List<Order> orders, List<SuggestedLine> suggestedLines) {
    public static final Purchasing NONE = new Purchasing(Set.of(), null, List.of(), List.of());

    public Purchasing {
        orderDays = orderDays.isEmpty() ? Set.of() : Require.weekdays(orderDays);
        Require.notNegative("The tax rate", taxRate == null ? 0 : taxRate);
        orders = List.copyOf(orders);
        suggestedLines = List.copyOf(suggestedLines);
    }

    public Purchasing withOrderDays(Set<DayOfWeek> other) {
        return new Purchasing(other, taxRate, orders, suggestedLines);
    }

    public Purchasing withOrders(List<Order> other) {
        return new Purchasing(orderDays, taxRate, other, suggestedLines);
    }
}
