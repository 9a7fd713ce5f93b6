package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lotwise.cost.Days;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.OpenOrder;

/** Finds the orders that are due soon and that a horizon would cut short or hide, and how long it must be for them. */
public final class Lookahead {
    /** An order that can wait longer than this will be planned again before it is sent. */
    private static final int SOON_DAYS = 28;

    /** A delivery with fewer days left after it than this is as good as hidden. */
    private static final int LEAST_COVER_DAYS = 7;

    /** Orders that are cut short matter once a supplier's waste this share of what the horizon's use costs. */
    private static final double MATERIAL = 0.001;

    /** An order that lasts so long, and at least half as long as it should, is left as it is. */
    private static final int LONG_ENOUGH_DAYS = 150;

    private static final int CYCLES = 2;

    /**
     * An item's next order, which the horizon bends.
     *
     * @param needed the day by which it should arrive, or else the first on which it can
     * @param hidden whether the horizon leaves no room for it at all
     * @param waste by its being cut to fit the horizon
     */
    public record Bent(UsualOrder usual, int needed, boolean hidden, double waste) {
        public String supplier() {
            return usual.offer().supplier();
        }

        /** The day on which it should be sent. */
        public int orderDay() {
            return Math.max(0, needed - DeliveryCalendar.leadDays(usual.offer()));
        }

        /** Whole cycles, so that the end does not squeeze them. */
        int daysNeeded() {
            double cycles = CYCLES;
            while (cycles > 1 && needed + cycles * usual.intervalDays() > Limit.HORIZON_DAYS.most()) {
                cycles--;
            }
            cycles = Math.max(cycles, Math.ceil(SOON_DAYS / usual.intervalDays()));
            return (int) Math.min(Limit.HORIZON_DAYS.most(), Math.round(needed + cycles * usual.intervalDays()));
        }
    }

    private final Instance instance;
    private final Horizon horizon;
    private final List<Bent> bent;

    public Lookahead(Instance instance, Horizon horizon) {
        this.instance = instance;
        this.horizon = horizon;
        LocalDate counted = Objects.requireNonNullElse(instance.stockDate(), horizon.start());
        Commitments commitments = new Commitments(instance, horizon, counted);
        Map<String, UsualOrder> usual = UsualOrders.of(instance);
        List<Bent> all = new ArrayList<>();
        double spend = 0;
        for (Item item : instance.items()) {
            UsualOrder order = usual.get(item.name());
            if (order != null) {
                ItemUse use = ItemUse.of(instance, item);
                spend += use.yearly() * (order.unitPrice() + order.overhead()) * horizon.days() / Days.PER_YEAR;
                double cover = item.stock()
                        - item.safetyStock()
                        + commitments.expected(item.name()).stream()
                                .mapToDouble(OpenOrder::quantity)
                                .sum();
                nextOrder(order, use, counted, cover).ifPresent(all::add);
            }
        }
        double material = MATERIAL * spend;
        // Where shortages are priced, the worth of the last stock sees to it that an order is not cut short.
        boolean cutsMatter = instance.outlook().shortageRate() == null;
        Map<String, Double> waste =
                all.stream().collect(Collectors.groupingBy(Bent::supplier, Collectors.summingDouble(Bent::waste)));
        bent = all.stream()
                .filter(its -> its.hidden
                        || (cutsMatter && its.waste > 0 && waste.getOrDefault(its.supplier(), 0.0) > material))
                .toList();
    }

    /** In the order of the items. */
    public List<Bent> bent() {
        return bent;
    }

    /** The horizon's own length if that will do, and never more than the limits allow. */
    public int daysNeeded() {
        int needed = bent.stream().mapToInt(Bent::daysNeeded).max().orElse(0);
        return Math.max(horizon.days(), Math.min(needed, ScheduleModel.mostDays(instance)));
    }

    private Optional<Bent> nextOrder(UsualOrder order, ItemUse use, LocalDate counted, double cover) {
        int lead = (int) Math.min(Limit.HORIZON_DAYS.most(), DeliveryCalendar.leadDays(order.offer()));
        long sinceCount = Math.max(0, -horizon.day(counted));
        int needed = lead;
        while (needed <= lead + SOON_DAYS && use.over(counted, sinceCount + needed + 1) <= cover) {
            needed++;
        }
        if (needed > lead + SOON_DAYS) {
            return Optional.empty();
        }
        double left = horizon.days() - needed;
        double interval = order.intervalDays();
        // An order for a share s of its economic interval wastes (1 − s)² of what is fixed in its cost.
        double fixed = order.overhead() / 2 * use.yearly() * interval / Days.PER_YEAR;
        double cut = Math.max(0, 1 - Math.max(left, order.leastDays()) / interval);
        cut = left >= LONG_ENOUGH_DAYS && cut < 0.5 ? 0 : cut;
        boolean hidden = left < Math.min(interval, LEAST_COVER_DAYS) && lead > horizon.days() / 2;
        return Optional.of(new Bent(order, needed, hidden, fixed * cut * cut));
    }
}
