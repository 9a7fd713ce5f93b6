package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.lotwise.model.Order;

/**
 * An order among this week's.
 *
 * @param sendBy the last day on which it can go out
 * @param reasons why a suggestion's lines are as they are, where that is not plain
 * @param topUp what the plan would order on top of the buyer's own order
 */
record WeekOrder(Stage stage, Order order, LocalDate sendBy, Map<Order.Line, String> reasons, List<Order.Line> topUp) {
    enum Stage {
        SUGGESTED,
        DRAFT,
        /** An older Lotwise gave it a number, and nobody has said whether it was sent. */
        ISSUED,
        /** Placed today, and still here so that it can be sent off. */
        PLACED
    }
}
