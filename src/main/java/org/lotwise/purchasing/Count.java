package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.Optional;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.WrittenDate;

/**
 * A real count of one item. While the item's stock is that count itself, the row's note holds the count before it, so
 * that a slip can be corrected on the same day.
 *
 * @param receivedSince the units that have been booked in since
 */
public record Count(LocalDate day, double units, double receivedSince) {
    /** The item's latest count, given the day of its stock figure. */
    public static Optional<Count> latest(Row item, Optional<LocalDate> stockDate) {
        return isStockItself(item, stockDate)
                ? stockDate.map(day -> new Count(day, item.number(Field.STOCK), 0))
                : noted(item);
    }

    public static boolean isEstimate(Row item) {
        return CellSyntax.normalised(Field.Kind.FLAG, item.get(Field.STOCK_ESTIMATED))
                .equals("true");
    }

    static boolean isStockItself(Row item, Optional<LocalDate> stockDate) {
        return !isEstimate(item)
                && item.number(Field.STOCK) >= 0
                && stockDate.isPresent()
                && !noted(item).map(Count::day).equals(stockDate);
    }

    static Optional<Count> noted(Row item) {
        return WrittenDate.parse(item.get(Field.COUNTED_ON))
                .map(day ->
                        new Count(day, orZero(item, Field.COUNTED_STOCK), orZero(item, Field.RECEIVED_SINCE_COUNT)));
    }

    static double orZero(Row item, Field field) {
        return item.number(field) > 0 ? item.number(field) : 0;
    }

    Count plus(double received) {
        return new Count(day, units, Units.tidy(receivedSince + received));
    }

    Row noteIn(Row item) {
        return item.with(Field.COUNTED_ON, day.toString())
                .with(Field.COUNTED_STOCK, units)
                .with(Field.RECEIVED_SINCE_COUNT, receivedSince == 0 ? null : receivedSince);
    }
}
