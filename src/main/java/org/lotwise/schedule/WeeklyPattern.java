package org.lotwise.schedule;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;

/** The weekdays on which a supplier is ordered from and delivers, in a week without closures. */
final class WeeklyPattern {
    private static final int WEEK = 7;

    private final Set<DayOfWeek> ordering;
    private final Set<DayOfWeek> delivering;

    WeeklyPattern(Instance instance, Supplier supplier) {
        ordering = DeliveryCalendar.orderDays(instance);
        Set<DayOfWeek> shared = new HashSet<>(instance.deliveryDays());
        shared.retainAll(supplier.deliveryDays());
        delivering = shared.isEmpty() ? supplier.deliveryDays() : shared;
    }

    /** The mean days between deliveries, if it came as often as it can. */
    double meanGap() {
        return (double) WEEK / delivering.size();
    }

    /** The longest wait from one order day to the next, or from one delivery day to the next. */
    int longestGap() {
        return Math.max(longestGap(ordering), longestGap(delivering));
    }

    /** The days from the last order day that is in time to a delivery, over the first deliveries that order days reach. */
    double meanLead(Offer offer) {
        int lead = DeliveryCalendar.leadDays(offer);
        Map<DayOfWeek, Integer> waits = new EnumMap<>(DayOfWeek.class);
        for (DayOfWeek sent : ordering) {
            int wait = daysUntil(delivering, sent.plus(lead));
            waits.merge(sent.plus((long) lead + wait), wait, Math::min);
        }
        return lead
                + waits.values().stream().mapToInt(Integer::intValue).average().orElseThrow();
    }

    private static int longestGap(Set<DayOfWeek> days) {
        return days.stream()
                .mapToInt(day -> 1 + daysUntil(days, day.plus(1)))
                .max()
                .orElseThrow();
    }

    private static int daysUntil(Set<DayOfWeek> days, DayOfWeek from) {
        int wait = 0;
        while (!days.contains(from.plus(wait))) {
            wait++;
        }
        return wait;
    }
}
