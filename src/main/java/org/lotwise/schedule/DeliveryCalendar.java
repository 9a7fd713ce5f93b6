package org.lotwise.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;

/** The days on which each offer can deliver, and by when it must be ordered. */
public final class DeliveryCalendar {
    private final Horizon horizon;
    private final Set<LocalDate> closed;
    private final Map<String, BitSet> bySupplier = new HashMap<>();

    DeliveryCalendar(Instance instance, Horizon horizon) {
        this.horizon = horizon;
        closed = Set.copyOf(instance.closedDates());
        for (Supplier supplier : instance.suppliers()) {
            BitSet days = new BitSet();
            for (int day = 0; day < horizon.days(); day++) {
                LocalDate date = horizon.date(day);
                days.set(
                        day,
                        instance.deliveryDays().contains(date.getDayOfWeek())
                                && supplier.deliveryDays().contains(date.getDayOfWeek())
                                && !closed.contains(date));
            }
            bySupplier.put(supplier.name(), days);
        }
    }

    /** The first day from a given one on which an offer can deliver; the horizon's length if there is none. */
    public int next(Offer offer, int from) {
        int day = Objects.requireNonNull(bySupplier.get(offer.supplier())).nextSetBit(Math.max(from, leadDays(offer)));
        return day < 0 ? horizon.days() : day;
    }

    public boolean delivers(Offer offer, int day) {
        return day >= 0 && day < horizon.days() && next(offer, day) == day;
    }

    /** The latest working day that leaves the lead time, but not before the start. */
    public LocalDate orderDate(Offer offer, int day) {
        int latest = day - leadDays(offer);
        while (latest > 0 && !isWorkingDay(horizon.date(latest))) {
            latest--;
        }
        return horizon.date(Math.max(0, latest));
    }

    private boolean isWorkingDay(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && !closed.contains(date);
    }

    private static int leadDays(Offer offer) {
        return (int) Math.min(Integer.MAX_VALUE / 2.0, Math.ceil(offer.leadTimeDays()));
    }
}
