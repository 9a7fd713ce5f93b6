package org.lotwise.schedule.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Event;
import org.lotwise.model.Offer;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.StockCurve;
import org.lotwise.text.Texts;

/** Finds the rule that stands in the way of supplying an item, where shortages are priced. */
final class Obstacles {
    /** The rule and its fix, in sentences. The supplier is "" if the rule is not one supplier's. */
    record Obstacle(String supplier, String text) {}

    private static final int MOST_SHELF_DAYS = 100_000;
    private static final int WEEKEND_DAYS = 3;
    private static final int FORTNIGHT = 14;

    private final ScheduleModel model;
    private final Horizon horizon;
    private final double[] loads;
    private final double[] goods;
    private final Map<SupplierDay, Double> mostGoods = new HashMap<>();

    private record SupplierDay(String supplier, int day) {}

    Obstacles(PricedSchedule schedule) {
        model = schedule.model();
        horizon = model.horizon();
        loads = schedule.loads();
        goods = schedule.goods();
    }

    /** For a shortage from one day to another, which begins on or after the item's first day of delivery. */
    Optional<Obstacle> of(StockCurve stock, int from, int to) {
        DatedItem item = stock.item();
        int last = from;
        while (last > 0 && offersOn(item, last).isEmpty()) {
            last--;
        }
        int day = last;
        int next = nextDay(item, day + 1);
        List<Offer> offers = offersOn(item, day);
        // What is left from the delivery before takes room too.
        double room = item.mostStock(day) + DatedItem.TOLERANCE - stock.before(day) - item.arriving(day);
        List<Offer> fitting =
                offers.stream().filter(offer -> smallest(offer) <= room).toList();
        if (item.perishes() && next - day > shelfDays(item)) {
            return Optional.of(outage(item, day + 1, next).orElseGet(() -> noDelivery(item, day, next)));
        }
        if (offers.isEmpty()) {
            return Optional.empty();
        }
        if (fitting.isEmpty() || isFullButShort(stock, day, offers)) {
            return Optional.of(shelfLife(item, from, day, next - day, offers));
        }
        if (fitting.stream().noneMatch(offer -> reachesMinimum(offer, day))) {
            return Optional.of(minimumValue(fitting.get(0), day));
        }
        return limit(item, fitting, day, to).or(() -> outage(item, from, to + 1));
    }

    /** An event that stops one of the item's suppliers on any day from one up to another. */
    Optional<Obstacle> outage(DatedItem item, int from, int end) {
        return model.instance().outlook().events().stream()
                .filter(event -> event.kind() == Event.Kind.UNAVAILABLE)
                .filter(event -> item.offers().stream().anyMatch(event::concerns))
                .filter(event -> IntStream.range(from, end).anyMatch(day -> event.holdsOn(horizon.date(day))))
                .findFirst()
                .map(event -> {
                    String supplier = item.offers().stream()
                            .filter(event::concerns)
                            .findFirst()
                            .orElseThrow()
                            .supplier();
                    LocalDate until = event.to();
                    return new Obstacle(
                            supplier,
                            until == null
                                    ? Texts.get("advice.outageForGood", Texts.excerpt(supplier))
                                    : Texts.get("advice.outage", Texts.excerpt(supplier), until));
                });
    }

    /** The fewest units on an order of this offer and nothing else. */
    double smallestAlone(Offer offer) {
        double minimum = model.supplier(offer.supplier()).minimumOrderValue();
        return minimum == 0
                ? smallest(offer)
                : Math.max(smallest(offer), minimum / offer.prices().get(0).price());
    }

    private static double smallest(Offer offer) {
        double packs = Math.ceil(offer.minimumOrder() * (1 - Tolerance.RELATIVE) / offer.packSize());
        return Replay.quantity(offer, Math.max(1, (long) packs));
    }

    private static long shelfDays(DatedItem item) {
        return Objects.requireNonNull(item.item().maxCycleDays()).longValue();
    }

    private List<Offer> offersOn(DatedItem item, int day) {
        return item.offers().stream()
                .filter(offer -> model.calendar().delivers(offer, day))
                .toList();
    }

    private int nextDay(DatedItem item, int from) {
        return item.offers().stream()
                .mapToInt(offer -> model.calendar().next(offer, from))
                .min()
                .orElseThrow();
    }

    private static boolean isFullButShort(StockCurve stock, int day, List<Offer> offers) {
        double room = stock.item().mostStock(day) + DatedItem.TOLERANCE - stock.morning(day);
        return offers.stream().allMatch(offer -> offer.packSize() > room);
    }

    private Obstacle noDelivery(DatedItem item, int day, int next) {
        return new Obstacle(
                "", Texts.get("advice.noDelivery", horizon.date(day + 1), horizon.date(next - 1), shelfDays(item)));
    }

    /** The shelf life that it names holds the smallest order, on top of what must last from one delivery day to the next. */
    private Obstacle shelfLife(DatedItem item, int from, int day, int gap, List<Offer> offers) {
        Offer offer = Collections.min(offers, Comparator.comparingDouble(Obstacles::smallest));
        int longestGap = gap;
        for (int at = day; at < Math.min(horizon.days(), day + FORTNIGHT); at = nextDay(item, at + 1)) {
            longestGap = Math.max(longestGap, nextDay(item, at + 1) - at);
        }
        long days = 1;
        while (days < MOST_SHELF_DAYS && item.usage().over(horizon.date(day), days) < smallest(offer)) {
            days++;
        }
        return new Obstacle(
                offer.supplier(),
                Texts.get(
                        "schedule.fix.shelfLife",
                        Texts.excerpt(item.item().name()),
                        horizon.date(from),
                        shelfDays(item),
                        Math.max(shelfDays(item) + 1, days + longestGap)));
    }

    private boolean reachesMinimum(Offer offer, int day) {
        double minimum = model.supplier(offer.supplier()).minimumOrderValue();
        return minimum == 0 || Tolerance.reaches(mostGoods(offer.supplier(), day), minimum);
    }

    private Obstacle minimumValue(Offer offer, int day) {
        double most = Math.min(mostGoods(offer.supplier(), day), worthOfRefill(offer.supplier(), day, WEEKEND_DAYS));
        return new Obstacle(
                offer.supplier(),
                Texts.get(
                        "schedule.fix.minimumValue",
                        model.supplier(offer.supplier()).minimumOrderValue(),
                        horizon.date(day),
                        new BigDecimal(most, new MathContext(12))
                                .round(new MathContext(3, RoundingMode.DOWN))
                                .doubleValue(),
                        Texts.excerpt(offer.supplier())));
    }

    /** What a delivery could be worth at most, by the shelf lives and the budget. */
    private double mostGoods(String supplier, int day) {
        return mostGoods.computeIfAbsent(
                new SupplierDay(supplier, day), visit -> Math.min(model.budget(), worthOfRefill(supplier, day, 0)));
    }

    /** Of a delivery that fills every shelf, while so many days' use are still on it. */
    private double worthOfRefill(String supplier, int day, int daysLeft) {
        double worth = 0;
        for (DatedItem item : model.items()) {
            for (Offer offer : item.offers()) {
                if (offer.supplier().equals(supplier) && model.calendar().delivers(offer, day)) {
                    if (!item.perishes()) {
                        return Double.POSITIVE_INFINITY;
                    }
                    double room = item.mostStock(day) - item.usage().over(horizon.date(day), daysLeft);
                    double units = Replay.quantity(offer, (long) ((room + DatedItem.TOLERANCE) / offer.packSize()));
                    worth += units >= smallest(offer) ? Replay.bill(offer, units) : 0;
                }
            }
        }
        return worth;
    }

    /** A limit that leaves no room for one more order or pack, on the last day before the shortage. */
    private Optional<Obstacle> limit(DatedItem item, List<Offer> offers, int day, int lastShort) {
        double lacking = item.usage().over(horizon.date(day), nextDay(item, day + 1) - day);
        ToDoubleFunction<Offer> units = offer -> Math.max(smallest(offer), Math.min(lacking, item.use(lastShort)));
        double volume = offers.stream().mapToDouble(units).min().orElseThrow()
                * item.item().volume();
        if (!Tolerance.within(loads[day] + volume, model.capacity())) {
            return Optional.of(new Obstacle("", Texts.get("advice.capacity", model.capacity(), horizon.date(day))));
        }
        double bill = offers.stream()
                .mapToDouble(offer -> Replay.bill(offer, units.applyAsDouble(offer)))
                .min()
                .orElseThrow();
        return Tolerance.within(goods[day] + bill, model.budget())
                ? Optional.empty()
                : Optional.of(new Obstacle("", Texts.get("advice.budget", model.budget(), horizon.date(day))));
    }
}
