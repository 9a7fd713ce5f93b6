package org.lotwise.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lotwise.cost.Days;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;

/**
 * Estimates each item's {@link UsualOrder}, quickly and for any data, by the nominal costs. Each supplier in turn takes
 * the interval that suits it best, or none, and each item the supplier that is then cheapest.
 */
final class UsualOrders {
    private static final double GRID_RATIO = 1.12;
    private static final int PASSES = 2;
    private static final double LONGEST_DAYS = Limit.HORIZON_DAYS.most();
    private static final double UNUSED = Double.POSITIVE_INFINITY;

    /** Use that a shelf life or the capacity leaves uncovered weighs so many times its price. */
    private static final double UNCOVERED = 10;

    private final Instance instance;
    private final List<Route> routes = new ArrayList<>();
    private final List<List<Choice>> choicesByItem = new ArrayList<>();

    /** A supplier, with the days from one of its deliveries to the next. */
    private static final class Route {
        final Supplier supplier;
        final WeeklyPattern pattern;
        final List<Choice> choices = new ArrayList<>();
        double days;

        Route(Supplier supplier, WeeklyPattern pattern) {
            this.supplier = supplier;
            this.pattern = pattern;
        }
    }

    /** One item from one supplier. The rivals are all of the item's choices. */
    private record Choice(Route route, Offer offer, double demand, double holding, double most, List<Choice> rivals) {
        /** The cheapest way of buying it, if the supplier comes every so many days. */
        Buy every(double days) {
            double least = Math.max(offer.packSize(), demand * days / Days.PER_YEAR);
            double minor = offer.minorCost().nominal();
            double longest = demand * LONGEST_DAYS / Days.PER_YEAR;
            Buy best = null;
            for (PriceBreak step : offer.prices()) {
                double economic = holding > 0 ? Math.sqrt(2 * minor * demand / holding) : minor > 0 ? longest : 0;
                double quantity = Math.max(Math.max(least, step.from()), Math.min(economic, Math.min(most, longest)));
                double price = Replay.bill(offer, quantity) / quantity;
                double keeping = demand * minor / quantity + holding * quantity / 2;
                double uncovered = Math.max(0, 1 - most / quantity);
                double cost = demand * price * (1 + UNCOVERED * uncovered) + keeping;
                best = best == null || cost < best.cost ? new Buy(quantity, step.from(), price, keeping, cost) : best;
            }
            return Objects.requireNonNull(best);
        }

        double cost() {
            return route.days == UNUSED ? UNUSED : every(route.days).cost;
        }
    }

    /** The costs are a year's: that of lines and holding, and that with the goods. */
    private record Buy(double quantity, double tierFrom, double price, double keeping, double cost) {}

    private UsualOrders(Instance instance) {
        this.instance = instance;
        Map<String, Route> byName = new HashMap<>();
        for (Supplier supplier : instance.suppliers()) {
            routes.add(new Route(supplier, new WeeklyPattern(instance, supplier)));
            byName.put(supplier.name(), routes.get(routes.size() - 1));
        }
        Map<String, List<Offer>> allowed = instance.allowedOffers();
        for (Item item : instance.items()) {
            List<Offer> offers = allowed.getOrDefault(item.name(), List.of());
            double demand = ItemUse.of(instance, item).yearly();
            if (demand > 0 && !offers.isEmpty()) {
                double holding =
                        item.holdingCost().nominal() + item.holdingRate().nominal() * DatedItem.lowest(offers);
                List<Choice> choices = new ArrayList<>();
                for (Offer offer : offers) {
                    Route route = Objects.requireNonNull(byName.get(offer.supplier()));
                    Choice choice = new Choice(route, offer, demand, holding, mostAtOnce(item, demand), choices);
                    choices.add(choice);
                    route.choices.add(choice);
                }
                choicesByItem.add(choices);
            }
        }
        routes.removeIf(route -> route.choices.isEmpty());
    }

    /** By the item's name. Items without regular use or without an offer have none. */
    static Map<String, UsualOrder> of(Instance instance) {
        UsualOrders estimate = new UsualOrders(instance);
        double common = estimate.commonInterval();
        estimate.routes.forEach(route -> route.days = Math.max(common, route.pattern.meanGap()));
        for (int pass = 0; pass < PASSES; pass++) {
            estimate.routes.forEach(route -> estimate.improve(route, common));
        }
        return estimate.orders();
    }

    private double mostAtOnce(Item item, double demand) {
        Double life = item.maxCycleDays();
        Double capacity = instance.capacity();
        return Math.min(
                life == null ? Double.POSITIVE_INFINITY : demand * life / Days.PER_YEAR,
                capacity == null ? Double.POSITIVE_INFINITY : capacity / item.volume());
    }

    /** The economic interval, if all items came together. */
    private double commonInterval() {
        double fixed = instance.majorCost()
                + routes.stream()
                        .mapToDouble(route -> route.supplier.deliveryFee())
                        .average()
                        .orElse(0);
        double holding = choicesByItem.stream()
                .mapToDouble(choices -> choices.get(0).holding * choices.get(0).demand)
                .sum();
        return fixed == 0 ? 1 : Math.max(1, Math.min(LONGEST_DAYS, Days.PER_YEAR * Math.sqrt(2 * fixed / holding)));
    }

    private void improve(Route route, double common) {
        route.days = UNUSED;
        double[] elsewhere = route.choices.stream()
                .mapToDouble(choice ->
                        choice.rivals.stream().mapToDouble(Choice::cost).min().orElseThrow())
                .toArray();
        double others = routes.stream().mapToDouble(its -> its.days).min().orElseThrow();
        double least = Arrays.stream(elsewhere).sum() + instance.majorCost() * Days.PER_YEAR / others;
        double shortest = route.pattern.meanGap();
        double first = common
                / StrictMath.pow(GRID_RATIO, Math.ceil(StrictMath.log(common / shortest) / StrictMath.log(GRID_RATIO)));
        for (double step = first; step < LONGEST_DAYS * GRID_RATIO; step *= GRID_RATIO) {
            double days = Math.max(shortest, Math.min(LONGEST_DAYS, step));
            double cost = instance.majorCost() * Days.PER_YEAR / Math.min(others, days);
            double spend = 0;
            for (int i = 0; i < elsewhere.length; i++) {
                Choice choice = route.choices.get(i);
                Buy buy = choice.every(days);
                cost += Math.min(buy.cost, elsewhere[i]);
                spend += buy.cost < elsewhere[i] ? choice.demand * buy.price : 0;
            }
            double delivering = delivering(route.supplier, days, spend);
            if (cost + delivering < least) {
                least = cost + delivering;
                route.days = days;
            } else if (cost - instance.majorCost() * Days.PER_YEAR / Math.min(others, days) > least) {
                // The items' own costs only rise with the interval.
                break;
            }
        }
    }

    /** A year's fees. What a delivery lacks of the minimum value counts as paid for nothing. */
    private static double delivering(Supplier supplier, double days, double spend) {
        double goods = spend * days / Days.PER_YEAR;
        Double free = supplier.freeDeliveryFrom();
        double fee = free != null && goods >= free ? 0 : supplier.deliveryFee();
        return (fee + Math.max(0, supplier.minimumOrderValue() - goods)) * Days.PER_YEAR / days;
    }

    private Map<String, UsualOrder> orders() {
        Map<Route, List<Choice>> chosen = choicesByItem.stream()
                .map(choices -> Collections.min(choices, Comparator.comparingDouble(Choice::cost)))
                .collect(Collectors.groupingBy(Choice::route, LinkedHashMap::new, Collectors.toList()));
        double shortest =
                chosen.keySet().stream().mapToDouble(route -> route.days).min().orElse(1);
        double allWeight = chosen.values().stream()
                .flatMap(List::stream)
                .mapToDouble(UsualOrders::weight)
                .sum();
        Map<String, UsualOrder> orders = new HashMap<>();
        chosen.forEach((route, choices) -> {
            double spend = choices.stream()
                    .mapToDouble(choice -> choice.demand * choice.every(route.days).price)
                    .sum();
            double routeWeight =
                    choices.stream().mapToDouble(UsualOrders::weight).sum();
            for (Choice choice : choices) {
                Buy buy = choice.every(route.days);
                double days = buy.quantity / choice.demand * Days.PER_YEAR;
                // No item bears more than it would by coming alone.
                double shared = Math.min(
                        delivering(route.supplier, route.days, spend) * weight(choice) / routeWeight
                                + instance.majorCost() * Days.PER_YEAR / shortest * weight(choice) / allWeight,
                        delivering(route.supplier, days, choice.demand * buy.price)
                                + instance.majorCost() * Days.PER_YEAR / days);
                orders.put(
                        choice.offer.item(),
                        new UsualOrder(
                                choice.offer,
                                Math.min(days, Math.max(1, choice.most / choice.demand * Days.PER_YEAR)),
                                Days.PER_YEAR
                                        * Math.max(
                                                Math.max(choice.offer.packSize(), buy.tierFrom) / choice.demand,
                                                spend > 0 ? route.supplier.minimumOrderValue() / spend : 0),
                                buy.price,
                                (buy.keeping + shared) / choice.demand,
                                route.pattern.meanLead(choice.offer),
                                route.pattern.longestGap()));
            }
        });
        return orders;
    }

    /** An item's part in the costs of deliveries: what it gains by their being frequent. */
    private static double weight(Choice choice) {
        double days = choice.route.days;
        double along = choice.demand * days / Days.PER_YEAR / choice.every(days).quantity;
        return Math.max(1e-9, choice.holding) * choice.demand * days * along * along;
    }
}
