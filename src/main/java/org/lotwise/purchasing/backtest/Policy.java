package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A way of ordering. It is asked once a week, in order, and may read only the history before that morning. */
@FunctionalInterface
interface Policy {
    /** What a buyer sees on an order day: the shelves, and what is on its way. */
    record Morning(LocalDate day, ToDoubleFunction<TrialItem> stock, List<Purchase> coming) {}

    /** The lines to send today. */
    List<Purchase> order(Morning morning);
}
