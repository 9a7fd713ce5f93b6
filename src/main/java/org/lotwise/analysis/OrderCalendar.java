package org.lotwise.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.InputException;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.text.Texts;

/**
 * A plan as dated orders of whole units. Stock is taken to be empty on the start date, when every item is delivered.
 *
 * @param deliveries by date; a base cycle in which nothing is due has none
 * @param yearlyCosts what these orders come to in a year, to set beside the plan's costs
 */
public record OrderCalendar(
        CostModel model,
        PricedPlan plan,
        LocalDate start,
        int days,
        List<Delivery> deliveries,
        CostBreakdown yearlyCosts) {
    public static final int DEFAULT_DAYS = 365;
    public static final int MOST_DAYS = 3660;

    /**
     * One item on one order.
     *
     * @param orderDate the delivery date less the lead time
     * @param amount what the goods cost
     * @param dearer whether rounding up reached a break at which the price rises
     */
    public record Line(
            LocalDate orderDate,
            LocalDate deliveryDate,
            Item item,
            Offer offer,
            long quantity,
            double amount,
            boolean dearer) {
        public double unitPrice() {
            return amount / quantity;
        }

        public double volume() {
            return item.volume() * quantity;
        }
    }

    /**
     * All that arrives in one base cycle.
     *
     * @param cycle the count of base cycles before it
     * @param warning what rounding to whole units made it exceed, or ""
     */
    public record Delivery(
            long cycle, LocalDate date, List<Line> lines, double volume, double amount, String warning) {}

    public OrderCalendar {
        deliveries = List.copyOf(deliveries);
    }

    /**
     * The deliveries of so many days from the first.
     *
     * @throws InputException if the days are out of range, or the lines would be too many for a spreadsheet
     */
    public static OrderCalendar of(CostModel model, PricedPlan plan, LocalDate start, int days) {
        if (days < 1 || days > MOST_DAYS) {
            throw new InputException(Texts.get("analysis.badDays", days, MOST_DAYS));
        }
        return new CalendarRounding(model, plan, start, days).calendar();
    }

    /**
     * If rounding overfills a delivery, a capacity to solve with that leaves room for it: the real one less a unit of each
     * item, since no line is rounded up by as much.
     */
    public Optional<Double> capacityWithRoom() {
        double room =
                model.items().stream().mapToDouble(item -> item.item().volume()).sum();
        return Optional.of(Math.floor(model.capacity() - room))
                .filter(less -> less > 0
                        && deliveries.stream()
                                .anyMatch(delivery -> !Tolerance.within(delivery.volume(), model.capacity())));
    }

    /** The days between an order and its delivery: the lead time, rounded up. */
    public static long leadDays(Offer offer) {
        return (long) Math.ceil(offer.leadTimeDays());
    }
}
