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

    /** The stock on a later morning. Use beyond the stock is lost. */
    public static double of(Item item, List<OpenOrder> itsOrders, LocalDate counted, LocalDate morning) {
        double stock = item.stock();
        LocalDate at = counted;
        for (OpenOrder order : itsOrders.stream()
                .filter(its -> arrivesBetween(its, counted, morning))
                .sorted(Comparator.comparing(OpenOrder::date))
                .toList()) {
            stock = after(item, stock, at, order.date()) + order.quantity();
            at = order.date();
        }
        return after(item, stock, at, morning);
    }

    /** An order that was due before the count is overdue, and is still to come. */
    public static boolean arrivesBetween(OpenOrder order, LocalDate counted, LocalDate morning) {
        return !order.date().isBefore(counted) && order.date().isBefore(morning);
    }

    private static double after(Item item, double stock, LocalDate from, LocalDate to) {
        return Math.max(0, stock - Usage.over(item, from, ChronoUnit.DAYS.between(from, to)));
    }
}
