package org.lotwise.model.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;

/**
 * The order book as a table. A row is one line, with its order's own cells repeated, as a spreadsheet would have it.
 * Rows that agree in those cells are one order, and an order without lines is one row.
 */
@Internal
public final class OrderRows {
    /** The cells of a line; the others are the order's. */
    public static final List<Field> LINE = List.of(
            Field.LINE_ITEM,
            Field.LINE_QUANTITY,
            Field.LINE_PACK_SIZE,
            Field.LINE_UNIT_PRICE,
            Field.LINE_RECEIVED,
            Field.LINE_CANCELLED,
            Field.LINE_DESCRIPTION,
            Field.LINE_ARTICLE_CODE);

    public static final List<Field> HEAD = Table.ORDERS.fields().stream()
            .filter(field -> !LINE.contains(field))
            .toList();

    private OrderRows() {}

    /** The orders that can be read, also where the rest of the draft is unfinished. */
    public static List<Order> orders(Draft draft) {
        return groups(draft).stream()
                .flatMap(group -> read(draft, group, new Findings(true)).stream())
                .toList();
    }

    /** With some orders in the place of one, or at the end if the book does not have it. Other rows stay untouched. */
    public static Draft replaced(Draft draft, Order old, List<Order> others) {
        for (List<Integer> group : groups(draft)) {
            if (draft.rows(Table.ORDERS)
                            .get(group.get(0))
                            .get(Field.ORDER_NUMBER)
                            .equals(old.number())
                    && read(draft, group, new Findings(true)).equals(Optional.of(old))) {
                List<Row> rows = new ArrayList<>(draft.rows(Table.ORDERS));
                for (int i = group.size() - 1; i >= 0; i--) {
                    rows.remove((int) group.get(i));
                }
                rows.addAll(group.get(0), rows(others));
                return draft.withRows(Table.ORDERS, rows);
            }
        }
        return added(draft, others);
    }

    public static Draft added(Draft draft, List<Order> orders) {
        return draft.withRows(
                Table.ORDERS,
                Stream.concat(draft.rows(Table.ORDERS).stream(), rows(orders).stream())
                        .toList());
    }

    /** The positions of each order's rows. */
    public static Collection<List<Integer>> groups(Draft draft) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        List<Row> rows = draft.rows(Table.ORDERS);
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).isEmpty()) {
                groups.computeIfAbsent(HEAD.stream().map(rows.get(i)::get).toList(), absent -> new ArrayList<>())
                        .add(i);
            }
        }
        return groups.values();
    }

    public static boolean hasLine(Row row) {
        return LINE.stream().anyMatch(field -> !row.get(field).isEmpty());
    }

    /** What the book has on its way, as the rows that a file lists under "openOrders" for programs. */
    public static List<Row> asOpenOrders(Draft draft) {
        return draft.rows(Table.ORDERS).isEmpty()
                ? List.of()
                : outstanding(orders(draft), draft.names(Field.ITEM_NAME), draft.names(Field.SUPPLIER_NAME)).stream()
                        .map(RecordBinding.OPEN_ORDER::row)
                        .toList();
    }

    /** Without the open orders that only repeat the book. */
    public static Draft withoutRepeats(Draft draft) {
        List<Row> repeats = asOpenOrders(draft);
        if (repeats.isEmpty()) {
            return draft;
        }
        Map<Row, Integer> left = new LinkedHashMap<>();
        repeats.forEach(row -> left.merge(row, 1, Integer::sum));
        List<Row> kept = new ArrayList<>();
        for (Row row : draft.rows(Table.OPEN_ORDERS)) {
            double units = row.number(Field.OPEN_QUANTITY);
            Row plain = Double.isFinite(units) ? row.with(Field.OPEN_QUANTITY, units) : row;
            plain = plain.with(Field.OPEN_DATE, CellSyntax.normalised(Field.Kind.DATE, row.get(Field.OPEN_DATE)));
            if (Objects.requireNonNull(left.merge(plain, -1, Integer::sum)) < 0) {
                kept.add(row);
            }
        }
        return draft.withRows(Table.OPEN_ORDERS, kept);
    }

    /** The lines of deleted items are left out. Goods from a deleted supplier still come. */
    static List<OpenOrder> outstanding(List<Order> orders, Set<String> items, Set<String> suppliers) {
        return orders.stream()
                .flatMap(Order::outstanding)
                .filter(open -> items.contains(open.item()))
                .map(open -> suppliers.contains(open.supplier())
                        ? open
                        : new OpenOrder(open.item(), open.quantity(), open.date(), "", open.number()))
                .toList();
    }

    /** Empty if one of its cells is wrong, which is then among the findings. */
    static Optional<Order> read(Draft draft, List<Integer> group, Findings findings) {
        List<Row> rows = draft.rows(Table.ORDERS);
        long errorsBefore = findings.errorCount();
        RecordBinding<Order>.Values head =
                RecordBinding.ORDER.read(new RowReader(rows.get(group.get(0)), group.get(0), findings));
        List<RecordBinding<Order.Line>.Values> lines = group.stream()
                .filter(index -> hasLine(rows.get(index)))
                .map(index -> RecordBinding.ORDER_LINE.read(new RowReader(rows.get(index), index, findings)))
                .toList();
        return findings.errorCount() > errorsBefore
                ? Optional.empty()
                : Optional.of(head.with(
                                "lines",
                                lines.stream().map(line -> line.build()).toList())
                        .build());
    }

    static List<Row> rows(List<Order> orders) {
        List<Row> rows = new ArrayList<>();
        for (Order order : orders) {
            Row head = RecordBinding.ORDER.row(order);
            if (order.lines().isEmpty()) {
                rows.add(head);
            }
            order.lines().forEach(line -> rows.add(RecordBinding.ORDER_LINE.row(line, head)));
        }
        return rows;
    }
}
