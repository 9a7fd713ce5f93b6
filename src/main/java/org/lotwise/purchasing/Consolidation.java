package org.lotwise.purchasing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.cost.Days;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Item;
import org.lotwise.model.Order;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleResult;

/**
 * Keeps a week to one order for each supplier, unless a second one saves more than the buyer's cost per order. The model
 * charges that cost once a day, so the optimiser splits an order to save cents whenever another supplier comes anyway.
 */
public final class Consolidation {
    /** The tries times the number of items, since each try replays the whole schedule. */
    private static final int EFFORT = 40_000;

    /** Goods with a shorter shelf life, in days, are worth a delivery of their own. */
    private static final int FRESH = 30;

    private Consolidation() {}

    public static ScheduleResult of(ScheduleResult result) {
        return result.with(of(result.schedule()));
    }

    /** With this week's deliveries joined where that keeps the rules and costs little. */
    public static PricedSchedule of(PricedSchedule planned) {
        PricedSchedule schedule = planned;
        int tries = planned.feasible()
                ? EFFORT / Math.max(1, planned.model().items().size())
                : 0;
        List<Delivery> week = ThisWeek.deliveries(planned);
        for (String supplier : week.stream()
                .map(delivery -> delivery.supplier().name())
                .distinct()
                .toList()) {
            List<Delivery> its = deliveries(schedule, supplier);
            for (int second = 1; second < its.size() && tries-- > 0; second++) {
                Optional<PricedSchedule> joined = joined(schedule, its.get(second - 1), its.get(second));
                if (joined.isPresent()) {
                    schedule = joined.get();
                    its = deliveries(schedule, supplier);
                    second = 0;
                }
            }
        }
        return schedule;
    }

    /**
     * Whether a suggested delivery only tops up an order of the buyer's own, and could as well have been part of it. The
     * optimiser makes one when the buyer cuts a draft, since it may not add to that.
     */
    public static boolean topsUp(Delivery delivery, Order own, ScheduleModel model, Terms terms) {
        long early = ChronoUnit.DAYS.between(own.due(), delivery.date());
        return own.supplier().equals(delivery.supplier().name())
                && early > 0
                && delivery.lines().stream().noneMatch(line -> isFresh(line.item()))
                && terms.canArrive(Terms.suggestion(delivery), own.due())
                && Tolerance.within(delivery.volume() + terms.volume(own), model.capacity())
                && delivery.lines().stream()
                                        .mapToDouble(Consolidation::yearlyHolding)
                                        .sum()
                                * early
                                / Days.PER_YEAR
                        <= model.majorCost();
    }

    private static List<Delivery> deliveries(PricedSchedule schedule, String supplier) {
        return ThisWeek.deliveries(schedule).stream()
                .filter(delivery -> delivery.supplier().name().equals(supplier))
                .sorted(Comparator.comparing(Delivery::date))
                .toList();
    }

    private static Optional<PricedSchedule> joined(PricedSchedule schedule, Delivery first, Delivery second) {
        return Stream.of(moved(schedule, second, first.date()), moved(schedule, first, second.date()))
                .filter(PricedSchedule::feasible)
                .min(Comparator.comparingDouble(PricedSchedule::totalCost))
                .filter(joined -> joined.totalCost() - schedule.totalCost()
                        <= schedule.model().majorCost());
    }

    private static PricedSchedule moved(PricedSchedule schedule, Delivery delivery, LocalDate day) {
        return Replay.of(
                schedule.model(),
                OrderLine.summed(schedule.orderLines().stream()
                        .map(line -> line.delivery().equals(delivery.date())
                                        && line.supplier()
                                                .equals(delivery.supplier().name())
                                ? new OrderLine(day, line.item(), line.supplier(), line.packs())
                                : line)));
    }

    private static boolean isFresh(Item item) {
        Double shelfLife = item.maxCycleDays();
        return shelfLife != null && shelfLife < FRESH;
    }

    private static double yearlyHolding(PricedOrderLine line) {
        return line.quantity() * line.item().holdingCost().nominal()
                + line.amount() * line.item().holdingRate().nominal();
    }
}
