package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lotwise.demand.History;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Usage;

/**
 * An item in a trial.
 *
 * @param offers those that may be used; there is at least one
 * @param lowestPrice in those offers; it values the stock
 * @param holding the cost of keeping a unit for a year
 */
record TrialItem(Item item, List<Offer> offers, double lowestPrice, double holding) {
    static TrialItem of(Item item, List<Offer> offers, Scenario scenario) {
        double lowest = offers.stream()
                .flatMap(offer -> offer.prices().stream())
                .mapToDouble(PriceBreak::price)
                .min()
                .orElseThrow();
        return new TrialItem(
                item,
                offers,
                lowest,
                scenario.defuzzifier().apply(scenario.holding(item.holdingCost()))
                        + scenario.defuzzifier().apply(scenario.holding(item.holdingRate())) * lowest);
    }

    String name() {
        return item.name();
    }

    Optional<History> history() {
        return Optional.ofNullable(item.outlook().history());
    }

    /** What was wanted on each of so many days: nothing where that is not known, and the typed use without a history. */
    double[] demand(LocalDate first, int days) {
        double[] demand = recorded(first, days);
        Arrays.setAll(demand, day -> Double.isNaN(demand[day]) ? 0 : demand[day]);
        return demand;
    }

    /** Likewise, with NaN where it is not known. */
    double[] recorded(LocalDate first, int days) {
        return byDay(history(), first, days);
    }

    /** The use of each of the days before a morning, as far as it was known then; NaN for the others. */
    double[] knownBefore(LocalDate morning, int days) {
        Optional<History> known = history().flatMap(history -> history.before(morning));
        if (known.isEmpty() && history().isPresent()) {
            double[] unknown = new double[days];
            Arrays.fill(unknown, Double.NaN);
            return unknown;
        }
        return byDay(known, morning.minusDays(days), days);
    }

    /** A longer period's use is spread evenly over its days. */
    private double[] byDay(Optional<History> given, LocalDate first, int days) {
        double[] used = new double[days];
        if (given.isEmpty()) {
            Arrays.setAll(used, day -> Usage.on(item, first.plusDays(day)));
            return used;
        }
        History history = given.get().withoutSlips();
        Arrays.fill(used, Double.NaN);
        for (int at = 0; at < history.size(); at++) {
            long from = Math.max(0, history.startDay(at) - first.toEpochDay());
            long end = Math.min(days, history.startDay(at + 1) - first.toEpochDay());
            if (from < end) {
                Arrays.fill(used, (int) from, (int) end, history.used(at) / history.days(at));
            }
        }
        return used;
    }
}
