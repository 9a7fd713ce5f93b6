package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Discount;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Breach.Rule;

/** Prices any list of lines, day by day, and names each rule that it breaks. It adds up in its own way, as a check on the optimiser. */
public final class Replay {
    private final ScheduleModel model;
    private final Horizon horizon;
    private final List<Breach> breaches = new ArrayList<>();
    private final List<Shortage> shortages = new ArrayList<>();
    private double holding;
    private double leftover;
    private double shortage;

    private Replay(ScheduleModel model) {
        this.model = model;
        horizon = model.horizon();
    }

    /** A line that has no offer, no packs, or no day in the horizon is a breach, and is left out. */
    public static PricedSchedule of(ScheduleModel model, List<OrderLine> lines) {
        return new Replay(model).run(lines);
    }

    /** What so many units cost on one line. Below the minimum order the first price is taken. */
    public static double bill(Offer offer, double quantity) {
        PriceBreak inForce = offer.prices().get(0);
        double extra = 0;
        for (PriceBreak step : offer.prices()) {
            if (Tolerance.reaches(quantity, step.from())) {
                extra += offer.discount() == Discount.INCREMENTAL ? (inForce.price() - step.price()) * step.from() : 0;
                inForce = step;
            }
        }
        return extra + inForce.price() * quantity;
    }

    /** The units in so many packs, without the noise of binary arithmetic. */
    public static double quantity(Offer offer, long packs) {
        return packs * Math.rint(offer.packSize() * 1000) / 1000;
    }

    private PricedSchedule run(List<OrderLine> lines) {
        Map<String, List<OrderLine>> byItem =
                lines.stream().collect(Collectors.groupingBy(OrderLine::item, LinkedHashMap::new, Collectors.toList()));
        List<PricedOrderLine> priced = new ArrayList<>();
        for (DatedItem item : model.items()) {
            List<PricedOrderLine> its =
                    Objects.requireNonNullElse(byItem.remove(item.item().name()), List.<OrderLine>of()).stream()
                            .flatMap(line -> price(item, line).stream())
                            .toList();
            followStock(item, its);
            priced.addAll(its);
        }
        byItem.values().forEach(unknown -> unknown.forEach(line -> breach(Rule.OFFER, line, 0, 0)));
        List<Delivery> deliveries = deliveries(priced);
        Map<LocalDate, List<Delivery>> days =
                deliveries.stream().collect(Collectors.groupingBy(Delivery::date, TreeMap::new, Collectors.toList()));
        days.forEach(this::checkDay);
        breaches.sort(Comparator.comparing(Breach::date));
        ScheduleCosts costs = new ScheduleCosts(
                days.keySet().stream()
                        .mapToDouble(date -> model.majorCost(horizon.day(date)))
                        .sum(),
                deliveries.stream().mapToDouble(Delivery::fee).sum(),
                priced.stream()
                        .mapToDouble(line -> model.minorCost(line.offer()))
                        .sum(),
                priced.stream().mapToDouble(PricedOrderLine::amount).sum(),
                holding,
                leftover,
                shortage);
        return new PricedSchedule(model, deliveries, costs, shortages, breaches);
    }

    private Optional<PricedOrderLine> price(DatedItem item, OrderLine line) {
        Offer offer = item.offers().stream()
                .filter(its -> its.supplier().equals(line.supplier()))
                .findFirst()
                .orElse(null);
        if (offer == null) {
            breach(Rule.OFFER, line, 0, 0);
            return Optional.empty();
        }
        int day = horizon.day(line.delivery());
        if (!model.calendar().delivers(offer, day)) {
            breach(Rule.DAY, line, 0, 0);
        }
        double quantity = quantity(offer, line.packs());
        if (line.packs() < 1 || !Tolerance.reaches(quantity, offer.minimumOrder())) {
            breach(Rule.MINIMUM_QUANTITY, line, quantity, Math.max(offer.packSize(), offer.minimumOrder()));
        }
        if (line.packs() < 1 || !horizon.holds(line.delivery())) {
            return Optional.empty();
        }
        LocalDate ordered = model.calendar().orderDate(offer, day);
        Offer inForce = model.prices().on(offer, ordered);
        return Optional.of(new PricedOrderLine(
                ordered, line.delivery(), item.item(), inForce, line.packs(), quantity, bill(inForce, quantity)));
    }

    private void followStock(DatedItem item, List<PricedOrderLine> lines) {
        StockCurve stock = new StockCurve(item, lines);
        double tolerance = item.tolerance();
        Set<LocalDate> served = new HashSet<>();
        for (PricedOrderLine line : lines) {
            int day = horizon.day(line.delivery());
            // What is owed makes no room on the shelf.
            double morning = Math.max(stock.planned(day), stock.received(day));
            if (!served.add(line.delivery())) {
                breach(Rule.ONE_LINE, line.line(), 0, 0);
            } else if (morning > item.mostStock(day) + tolerance) {
                breach(Rule.SHELF_LIFE, line.line(), morning, item.mostStock(day));
            }
        }
        StockCosts costs = StockCosts.of(stock);
        holding += costs.holding();
        shortage += costs.shortage();
        leftover += costs.leftover();
        boolean wasLow = false;
        for (int day = 0; day < horizon.days() && !model.pricesShortages(); day++) {
            boolean low =
                    day >= item.firstDay() && stock.balance(day) < item.item().safetyStock() - tolerance;
            if (low && !wasLow) {
                breaches.add(new Breach(
                        Rule.STOCK,
                        horizon.date(day),
                        item.item().name(),
                        "",
                        stock.balance(day),
                        item.item().safetyStock()));
            }
            wasLow = low;
        }
        findShortages(stock, 0, item.firstDay(), tolerance);
        findShortages(stock, item.firstDay(), horizon.days(), tolerance);
    }

    private void findShortages(StockCurve stock, int from, int to, double tolerance) {
        DatedItem item = stock.item();
        int day = from;
        while (day < to) {
            int first = day;
            double lost = 0;
            while (day < to && stock.balance(day) < -tolerance) {
                lost -= stock.balance(day++);
            }
            if (lost > 0) {
                shortages.add(new Shortage(
                        item.item().name(), horizon.date(first), horizon.date(day - 1), lost, first < item.firstDay()));
            }
            day++;
        }
    }

    private List<Delivery> deliveries(List<PricedOrderLine> lines) {
        Map<String, List<PricedOrderLine>> bySupplier = lines.stream()
                .collect(Collectors.groupingBy(line -> line.offer().supplier()));
        List<Delivery> deliveries = new ArrayList<>();
        for (Supplier supplier : model.instance().suppliers()) {
            bySupplier.getOrDefault(supplier.name(), List.of()).stream()
                    .collect(Collectors.groupingBy(PricedOrderLine::delivery))
                    .forEach((date, its) -> deliveries.add(new Delivery(date, supplier, its)));
        }
        deliveries.sort(Comparator.comparing(Delivery::date));
        return deliveries;
    }

    private void checkDay(LocalDate date, List<Delivery> deliveries) {
        double volume = model.openVolume(horizon.day(date));
        double goods = model.commitments().goods(horizon.day(date));
        for (Delivery delivery : deliveries) {
            volume += delivery.volume();
            goods += delivery.goods();
            Supplier supplier = delivery.supplier();
            if (!Tolerance.reaches(delivery.goods(), supplier.minimumOrderValue())) {
                breaches.add(new Breach(
                        Rule.MINIMUM_VALUE, date, "", supplier.name(), delivery.goods(), supplier.minimumOrderValue()));
            }
        }
        if (!Tolerance.within(volume, model.capacity())) {
            breaches.add(new Breach(Rule.CAPACITY, date, "", "", volume, model.capacity()));
        }
        if (!Tolerance.within(goods, model.budget())) {
            breaches.add(new Breach(Rule.BUDGET, date, "", "", goods, model.budget()));
        }
    }

    private void breach(Rule rule, OrderLine line, double actual, double allowed) {
        breaches.add(new Breach(rule, line.delivery(), line.item(), line.supplier(), actual, allowed));
    }
}
