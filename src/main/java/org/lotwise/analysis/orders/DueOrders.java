package org.lotwise.analysis.orders;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.schedule.advice.ScheduleWarnings;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The deliveries that a buyer must think of now. */
public final class DueOrders {
    private DueOrders() {}

    /** Each supplier's next delivery, and any other that must be ordered on the first day; by order date. */
    public static List<Delivery> of(PricedSchedule schedule) {
        Set<String> seen = new HashSet<>();
        LocalDate start = schedule.model().horizon().start();
        return schedule.deliveries().stream()
                .filter(delivery -> seen.add(delivery.supplier().name())
                        || delivery.orderDate().equals(start))
                .sorted(Comparator.comparing(Delivery::orderDate))
                .toList();
    }

    /** The fee, and from what value it falls away. */
    public static String fee(Delivery delivery) {
        Double free = delivery.supplier().freeDeliveryFrom();
        if (delivery.supplier().deliveryFee() == 0) {
            return Texts.get("schedule.noFee");
        }
        return free == null
                ? Texts.get("schedule.fee", Numbers.money(delivery.fee()))
                : delivery.fee() == 0
                        ? Texts.get("schedule.free", Numbers.money(free))
                        : Texts.get("schedule.feeUnlessFree", Numbers.money(delivery.fee()), Numbers.money(free));
    }

    /** The texts of a schedule's warnings, as of its first day. */
    public static List<String> warnings(PricedSchedule schedule) {
        return ScheduleWarnings.of(schedule, schedule.model().horizon().start()).stream()
                .map(ScheduleWarning::text)
                .toList();
    }
}
