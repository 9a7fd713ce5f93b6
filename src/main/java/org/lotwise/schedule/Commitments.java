package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;

/** What is already ordered or drafted, and so is planned around. */
public final class Commitments {
    private final Map<String, List<OpenOrder>> expected;
    private final List<OpenOrder> overdue;
    private final BitSet booked = new BitSet();
    private final double[] volume;
    private final double[] goods;

    Commitments(Instance instance, Horizon horizon, LocalDate counted) {
        volume = new double[horizon.days()];
        goods = new double[horizon.days()];
        overdue = instance.openOrders().stream()
                .filter(order -> order.date().isBefore(counted) && order.quantity() > 0)
                .toList();
        List<OpenOrder> coming = new ArrayList<>(instance.openOrders());
        coming.removeIf(order -> order.date().isBefore(counted));
        for (Order order : instance.purchasing().orders()) {
            List<Order.Line> lines = order.lines().stream()
                    .filter(line -> line.outstanding() > 0)
                    .toList();
            boolean draft = order.status() == Order.Status.DRAFT;
            if ((draft || order.status() == Order.Status.PLACED) && horizon.holds(order.due())) {
                for (Order.Line line : lines) {
                    booked.set(horizon.day(order.due()));
                    goods[horizon.day(order.due())] +=
                            line.outstanding() * Objects.requireNonNullElse(line.unitPrice(), 0.0);
                    if (draft) {
                        coming.add(new OpenOrder(line.item(), line.outstanding(), order.due(), order.supplier(), ""));
                    }
                }
            }
        }
        expected = coming.stream().collect(Collectors.groupingBy(OpenOrder::item));
        for (Item item : instance.items()) {
            expected(item.name()).stream()
                    .filter(order -> horizon.holds(order.date()))
                    .forEach(order -> volume[horizon.day(order.date())] += order.quantity() * item.volume());
        }
    }

    /** An item's open orders that are due on or after the stock count, and its lines on drafts. */
    public List<OpenOrder> expected(String item) {
        return expected.getOrDefault(item, List.of());
    }

    /** The open orders that were due before the stock count. They do not count as stock. */
    public List<OpenOrder> overdue() {
        return overdue;
    }

    /** Whether a draft or a placed order of the book arrives on a day, and has paid the day's major cost. */
    public boolean booked(int day) {
        return booked.get(day);
    }

    /** Of all that is expected on a day. */
    public double volume(int day) {
        return volume[day];
    }

    /** The value of the book's orders that arrive on a day. It counts against the budget. */
    public double goods(int day) {
        return goods[day];
    }
}
