package org.lotwise.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.lotwise.model.Item;
import org.lotwise.model.OpenOrder;

/** Carries a stock count forward by the expected use and the open orders that fall due. */
public final class StockProjection {
    private StockProjection() {}

    /** The stock on a later morning, by the item's regular use. Use beyond the stock is lost. */
    public static double of(Item item, List<OpenOrder> itsOrders, LocalDate counted, LocalDate morning) {
        return of(item.stock(), ItemUse.of(item), itsOrders, counted, morning);
    }

    /** Likewise, by all that is known of its use. */
    public static double of(
            double count, ItemUse use, List<OpenOrder> itsOrders, LocalDate counted, LocalDate morning) {
        double stock = count;
        LocalDate at = counted;
        for (OpenOrder order : itsOrders.stream()
                .filter(its -> arrivesBetween(its, counted, morning))
                .sorted(Comparator.comparing(OpenOrder::date))
                .toList()) {
            stock = after(use, stock, at, order.date()) + order.quantity();
            at = order.date();
        }
        return after(use, stock, at, morning);
    }

    /** An order that was due before the count is overdue, and does not count. */
    public static boolean arrivesBetween(OpenOrder order, LocalDate counted, LocalDate morning) {
        return !order.date().isBefore(counted) && order.date().isBefore(morning);
    }

    private static double after(ItemUse use, double stock, LocalDate from, LocalDate to) {
        return Math.max(0, stock - use.past(from, ChronoUnit.DAYS.between(from, to)));
    }
}
