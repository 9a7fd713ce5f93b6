package org.lotwise.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Order;
import org.lotwise.model.Supplier;

/** The days on which each offer can deliver, and by when it must be ordered. */
public final class DeliveryCalendar {
    private static final Set<DayOfWeek> WORKING_DAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private final Horizon horizon;
    private final Set<LocalDate> closed;
    private final Set<DayOfWeek> orderDays;

    /** Where no order days are given, an order can be sent on the first day, whatever day that is. */
    private final int firstOrderDay;

    private final Map<String, BitSet> bySupplier = new HashMap<>();

    /** The events that stop one item's deliveries, by item. */
    private final Map<String, List<Event>> outages;

    public DeliveryCalendar(Instance instance, Horizon horizon) {
        this.horizon = horizon;
        closed = Set.copyOf(instance.closedDates());
        orderDays = orderDays(instance);
        firstOrderDay = instance.purchasing().orderDays().isEmpty()
                ? 0
                : IntStream.range(0, horizon.days())
                        .filter(this::isOrderDay)
                        .findFirst()
                        .orElse(horizon.days());
        outages = instance.outlook().events().stream()
                .filter(event -> event.kind() == Event.Kind.UNAVAILABLE)
                .collect(Collectors.groupingBy(Event::item));
        for (Supplier supplier : instance.suppliers()) {
            BitSet days = new BitSet();
            for (int day = 0; day < horizon.days(); day++) {
                LocalDate date = horizon.date(day);
                days.set(
                        day,
                        instance.deliveryDays().contains(date.getDayOfWeek())
                                && supplier.deliveryDays().contains(date.getDayOfWeek())
                                && !closed.contains(date)
                                && !isOut("", supplier.name(), day));
            }
            bySupplier.put(supplier.name(), days);
        }
        // A draft is the buyer's own order for that supplier and day, so nothing is added to it.
        for (Order order : instance.purchasing().orders()) {
            BitSet days = bySupplier.get(order.supplier());
            if (order.status() == Order.Status.DRAFT && days != null && horizon.holds(order.due())) {
                days.clear(horizon.day(order.due()));
            }
        }
    }

    /** The weekdays on which orders are sent: the buyer's own, or else Monday to Friday. */
    public static Set<DayOfWeek> orderDays(Instance instance) {
        Set<DayOfWeek> given = instance.purchasing().orderDays();
        return given.isEmpty() ? Set.copyOf(WORKING_DAYS) : given;
    }

    /** The first day from a given one on which an offer can deliver; the horizon's length if there is none. */
    public int next(Offer offer, int from) {
        BitSet days = Objects.requireNonNull(bySupplier.get(offer.supplier()));
        int day = days.nextSetBit(Math.max(from, firstOrderDay + leadDays(offer)));
        while (day >= 0 && isOut(offer.item(), offer.supplier(), day)) {
            day = days.nextSetBit(day + 1);
        }
        return day < 0 ? horizon.days() : day;
    }

    public boolean delivers(Offer offer, int day) {
        return day >= 0 && day < horizon.days() && next(offer, day) == day;
    }

    /** The latest order day that leaves the lead time, but not before the start. */
    public LocalDate orderDate(Offer offer, int day) {
        int latest = day - leadDays(offer);
        while (latest > 0 && !isOrderDay(latest)) {
            latest--;
        }
        return horizon.date(Math.max(0, latest));
    }

    /** An offer's lead time in whole days. */
    public static int leadDays(Offer offer) {
        return (int) Math.min(Integer.MAX_VALUE / 2.0, Math.ceil(offer.leadTimeDays()));
    }

    private boolean isOrderDay(int day) {
        LocalDate date = horizon.date(day);
        return orderDays.contains(date.getDayOfWeek()) && !closed.contains(date);
    }

    private boolean isOut(String item, String supplier, int day) {
        for (Event event : outages.getOrDefault(item, List.of())) {
            if ((event.supplier().isEmpty() || event.supplier().equals(supplier)) && event.holdsOn(horizon.date(day))) {
                return true;
            }
        }
        return false;
    }
}
