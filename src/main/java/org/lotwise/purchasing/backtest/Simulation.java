package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.cost.Days;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;

/** The shelves and the accounts of one way of ordering, day by day. Demand that finds no stock is lost. */
final class Simulation {
    private static final int OPENING_DAYS = 28;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Stocked(TrialItem item, Shelf shelf, double[] demand, double shortageCost) {}

    private final Trial trial;
    private final Map<String, Stocked> stocked = new LinkedHashMap<>();
    private final List<Purchase> purchases = new ArrayList<>();
    private final List<Purchase> coming = new ArrayList<>();
    private final List<Double> stockValues = new ArrayList<>();
    private double holding;
    private double lost;
    private double spoiled;
    private double wantedValue;
    private double servedValue;

    Simulation(Trial trial) {
        this.trial = trial;
        for (TrialItem item : trial.items()) {
            Shelf shelf = new Shelf(item.item().maxCycleDays());
            shelf.add(0, openingStock(item));
            double shortageCost = Objects.requireNonNullElse(
                    item.item().outlook().shortageCost(), trial.shortageRate() * item.lowestPrice());
            stocked.put(
                    item.name(), new Stocked(item, shelf, item.demand(trial.from(), 7 * trial.weeks()), shortageCost));
        }
    }

    Policy.Morning morning() {
        return new Policy.Morning(
                trial.from().plusDays(stockValues.size()),
                item -> of(item.name()).shelf().stock(),
                List.copyOf(coming));
    }

    /** Sends the morning's orders, and lives through the week. */
    void liveWeek(List<Purchase> sent) {
        purchases.addAll(sent);
        coming.addAll(sent);
        for (int day = 0; day < 7; day++) {
            liveDay(stockValues.size());
        }
    }

    /** An order's costs count once it is sent. */
    Outcome outcome(Outcome.Way way) {
        Instance terms = trial.terms();
        Scenario scenario = trial.scenario();
        double ordering = 0;
        double premium = 0;
        int deliveries = 0;
        int daysOverLimit = 0;
        for (List<Purchase> day : purchases.stream()
                .collect(Collectors.groupingBy(Purchase::delivery, TreeMap::new, Collectors.toList()))
                .values()) {
            ordering += scenario.defuzzifier().apply(scenario.major(terms));
            double volume = 0;
            double goods = 0;
            Map<String, Double> values = new TreeMap<>();
            for (Purchase line : day) {
                TrialItem item = of(line.offer().item()).item();
                ordering +=
                        scenario.defuzzifier().apply(scenario.minor(line.offer().minorCost()));
                premium += line.amount() - item.lowestPrice() * line.quantity();
                volume += item.item().volume() * line.quantity();
                goods += line.amount();
                values.merge(line.offer().supplier(), line.amount(), Double::sum);
            }
            for (Map.Entry<String, Double> delivery : values.entrySet()) {
                ordering += fee(trial.supplier(delivery.getKey()), delivery.getValue());
            }
            deliveries += values.size();
            boolean fits = Tolerance.within(
                            volume, Objects.requireNonNullElse(terms.capacity(), Double.POSITIVE_INFINITY))
                    && Tolerance.within(goods, Objects.requireNonNullElse(terms.budget(), Double.POSITIVE_INFINITY));
            daysOverLimit += fits ? 0 : 1;
        }
        return new Outcome(
                way,
                ordering,
                Math.max(0, premium),
                holding,
                lost,
                spoiled,
                deliveries,
                wantedValue > 0 ? servedValue / wantedValue : 1,
                daysOverLimit,
                stockValues,
                purchases);
    }

    private void liveDay(int day) {
        LocalDate date = trial.from().plusDays(day);
        coming.stream()
                .filter(line -> line.delivery().equals(date))
                .forEach(line -> of(line.offer().item()).shelf().add(day, line.quantity()));
        coming.removeIf(line -> line.delivery().equals(date));
        double value = 0;
        for (Stocked each : stocked.values()) {
            double price = each.item().lowestPrice();
            double wanted = Math.max(0, each.demand()[day]);
            if (each.demand()[day] < 0) {
                each.shelf().add(day, -each.demand()[day]);
            }
            double sold = each.shelf().take(wanted);
            holding += each.item().holding() / Days.PER_YEAR * (each.shelf().stock() + sold / 2);
            lost += each.shortageCost() * (wanted - sold);
            spoiled += price * each.shelf().spoil(day + 1);
            wantedValue += price * wanted;
            servedValue += price * sold;
            value += price * each.shelf().stock();
        }
        stockValues.add(value);
    }

    /** The real stock is not known. This lasts until any policy's first delivery, if it keeps that long. */
    private double openingStock(TrialItem item) {
        double lead =
                item.offers().stream().mapToDouble(Offer::leadTimeDays).min().orElseThrow();
        double life = Objects.requireNonNullElse(item.item().maxCycleDays(), Double.POSITIVE_INFINITY);
        int days = (int) Math.max(1, Math.min(Math.min(life, Days.PER_YEAR), Math.max(OPENING_DAYS, lead + 7)));
        double[] used = Arrays.stream(item.knownBefore(trial.from(), days + 2 * OPENING_DAYS))
                .filter(units -> !Double.isNaN(units))
                .toArray();
        double daily = Arrays.stream(used, Math.max(0, used.length - days), used.length)
                .average()
                .orElse(0);
        return Math.max(0, Math.ceil(daily * days - 1e-9));
    }

    private static double fee(Supplier supplier, double goods) {
        Double free = supplier.freeDeliveryFrom();
        return free != null && Tolerance.reaches(goods, free) ? 0 : supplier.deliveryFee();
    }

    private Stocked of(String item) {
        return Objects.requireNonNull(stocked.get(item), item);
    }
}
