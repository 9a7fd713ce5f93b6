package org.lotwise.purchasing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.lotwise.model.Instance;
import org.lotwise.model.Order;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.DeliveryCalendar;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;

/** What a buyer must see to now. */
public final class ThisWeek {
    private static final int DAYS = 7;

    private ThisWeek() {}

    /** The first day whose orders can wait: a week on, or the buyer's next ordering day if that is later. */
    public static LocalDate end(Instance instance, LocalDate start) {
        Set<DayOfWeek> days = DeliveryCalendar.orderDays(instance);
        Set<LocalDate> closed = Set.copyOf(instance.closedDates());
        LocalDate next = start.plusDays(1);
        while (!days.contains(next.getDayOfWeek()) || closed.contains(next)) {
            next = next.plusDays(1);
        }
        return next.isAfter(start.plusDays(DAYS)) ? next : start.plusDays(DAYS);
    }

    /** The deliveries that must be ordered before then, by order date. */
    public static List<Delivery> deliveries(PricedSchedule schedule) {
        LocalDate end =
                end(schedule.model().instance(), schedule.model().horizon().start());
        return schedule.deliveries().stream()
                .filter(delivery -> delivery.orderDate().isBefore(end))
                .sorted(Comparator.comparing(Delivery::orderDate))
                .toList();
    }

    public static boolean isLate(Order order, LocalDate today) {
        return order.due().isBefore(today) && order.outstanding().findAny().isPresent();
    }

    /** What to plan on for someone who orders today: no order can go out on a day that is past. */
    public static ScheduleModel model(Instance instance, Scenario scenario, LocalDate today) {
        Instance planned = withoutLateGoods(instance, today);
        return new ScheduleModel(
                planned,
                scenario,
                Horizon.from(planned, Collections.max(List.of(today, Horizon.start(instance, today)))));
    }

    /** Nothing is planned on goods that were due and have not been booked in, nor on a draft that can no longer arrive. */
    private static Instance withoutLateGoods(Instance instance, LocalDate today) {
        Terms terms = new Terms(instance, today);
        return instance.toBuilder()
                .openOrders(instance.openOrders().stream()
                        .filter(open -> !open.date().isBefore(today))
                        .toList())
                .build()
                .withPurchasing(instance.purchasing()
                        .withOrders(instance.purchasing().orders().stream()
                                .filter(order -> !order.due().isBefore(today))
                                // A draft with a number is from version 2, and may have been sent before its day
                                // passed.
                                .filter(order -> order.status() != Order.Status.DRAFT
                                        || !order.number().isEmpty()
                                        || terms.canArrive(order, order.due()))
                                .toList()));
    }
}
