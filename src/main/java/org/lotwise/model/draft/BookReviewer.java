package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.text.Texts;

/** Reviews the order book. An order may name what has been deleted, so an unknown name is at most a warning. */
final class BookReviewer {
    private final Draft draft;
    private final Findings findings;
    private final Set<String> items;
    private final List<Order> orders = new ArrayList<>();
    private final Map<String, Order> byNumber = new HashMap<>();

    BookReviewer(Draft draft, Findings findings) {
        this.draft = draft;
        this.findings = findings;
        items = draft.rows(Table.ORDERS).isEmpty() ? Set.of() : draft.names(Field.ITEM_NAME);
        for (List<Integer> group : OrderRows.groups(draft)) {
            OrderRows.read(draft, group, findings).ifPresent(order -> add(order, group));
        }
    }

    List<Order> orders() {
        return orders;
    }

    /** What the book has on its way. */
    List<OpenOrder> outstanding() {
        return OrderRows.outstanding(orders, items, draft.names(Field.SUPPLIER_NAME));
    }

    /** Whether a row of open orders is about a line of the book, and so must not count as well. It then warns. */
    boolean overrules(RowReader open) {
        Order order = byNumber.get(open.row().get(Field.OPEN_NUMBER));
        String item = open.row().get(Field.OPEN_ITEM);
        boolean inBook = order != null
                && order.lines().stream().anyMatch(line -> line.item().equals(item));
        if (inBook) {
            findings.warn(
                    open.cell(Field.OPEN_NUMBER),
                    "model.openOrderInBook",
                    Texts.excerpt(open.row().get(Field.OPEN_NUMBER)),
                    Texts.excerpt(item));
        }
        return inBook;
    }

    private void add(Order order, List<Integer> group) {
        orders.add(order);
        if (!order.number().isEmpty()) {
            byNumber.putIfAbsent(order.number(), order);
        }
        for (int i = 0; i < order.lines().size(); i++) {
            Order.Line line = order.lines().get(i);
            if (order.status() == Order.Status.PLACED && line.outstanding() > 0 && !items.contains(line.item())) {
                findings.warn(
                        new Cell(Field.LINE_ITEM, group.get(i)),
                        "model.orderedItemUnknown",
                        Texts.excerpt(line.item()));
            }
        }
    }
}
