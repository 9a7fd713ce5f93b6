package org.lotwise.analysis.today;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Violation;
import org.lotwise.model.Item;

/**
 * How the items are bought now, priced by the plan's rules. The buyer says how often each comes and not on which days, so
 * an item is taken to share the orders of a more frequent one if its interval is a whole multiple of that one's.
 *
 * @param lines in the order of the model's items
 * @param ordersPerYear how often the major cost is paid
 */
public record CurrentPractice(List<PricedLine> lines, CostBreakdown costs, double ordersPerYear, List<String> broken) {
    /**
     * Intervals within this share of each other count as equal, since a quantity rounded to packs gives one that is a
     * little off.
     */
    private static final double SAME_INTERVAL = 0.02;

    /** Items that share their orders: each item's interval is a whole multiple of the group's cycle. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record OrderGroup(double cycle, List<PricedLine> lines, long[] supplierMultipliers) {
        long multiple(double interval) {
            long whole = Math.round(interval / cycle);
            return Math.abs(interval / cycle - (double) whole) <= SAME_INTERVAL * Math.min(whole, 4) ? whole : 0;
        }
    }

    /** Every item of the model must have its present supplier among its offers, and a quantity or an interval. */
    static CurrentPractice of(CostModel model) {
        int[] offers = model.items().stream()
                .mapToInt(item -> item.offers().stream()
                        .map(offer -> offer.offer().supplier())
                        .toList()
                        .indexOf(item.item().currentSupplier()))
                .toArray();
        List<PricedLine> lines = IntStream.range(0, offers.length)
                .mapToObj(at -> {
                    ItemCosts item = model.items().get(at);
                    return Pricing.line(model, item, item.offers().get(offers[at]), 1, interval(item.item()));
                })
                .toList();
        List<OrderGroup> groups = new ArrayList<>();
        IntStream.range(0, offers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> groupingInterval(lines.get(at))))
                .forEach(at -> {
                    PricedLine line = lines.get(at);
                    double cycle = groupingInterval(line);
                    if (groups.stream().noneMatch(group -> group.multiple(cycle) > 0)) {
                        groups.add(new OrderGroup(
                                cycle, new ArrayList<>(), new long[model.fees().suppliers()]));
                    }
                    OrderGroup group = groups.stream()
                            .filter(its -> its.multiple(cycle) > 0)
                            .findFirst()
                            .orElseThrow();
                    int supplier = model.fees().supplier(at, offers[at]);
                    group.lines().add(line);
                    group.supplierMultipliers()[supplier] =
                            DeliveryFees.gcd(group.supplierMultipliers()[supplier], group.multiple(cycle));
                });
        double orders = groups.stream().mapToDouble(group -> 1 / group.cycle()).sum();
        CostBreakdown costs = new CostBreakdown(
                model.majorCost() * orders,
                sum(lines, CostBreakdown::minor),
                sum(lines, CostBreakdown::holding),
                sum(lines, CostBreakdown::purchase),
                groups.stream()
                        .mapToDouble(group -> model.fees().perCycle(group.supplierMultipliers()) / group.cycle())
                        .sum());
        List<String> broken = groups.stream()
                .flatMap(group -> Pricing.violations(model, group.lines(), group.cycle()).stream())
                .filter(violation -> violation.term() != Violation.Term.CYCLE_STEP
                        || model.instance().cycleStepDays() != null)
                .map(Violation::message)
                .toList();
        return new CurrentPractice(lines, costs, orders, broken);
    }

    /** Whether an item's quantity and interval agree to within 5%. True if it has only one of them. */
    static boolean agrees(Item item) {
        Double days = item.currentIntervalDays();
        return days == null || Math.abs(Days.of(interval(item)) / days - 1) <= 0.05;
    }

    /**
     * The interval by which a line is grouped: the typed one if it agrees with the quantity, which may have been
     * rounded.
     */
    private static double groupingInterval(PricedLine line) {
        Double days = line.item().currentIntervalDays();
        return days != null && agrees(line.item()) ? Days.toYears(days) : line.cycle();
    }

    /**
     * The time between today's orders, in years. If a quantity and an interval are both entered, the quantity decides.
     */
    static double interval(Item item) {
        Double quantity = item.currentQuantity();
        return quantity != null
                ? quantity / item.demand()
                : Days.toYears(Objects.requireNonNull(item.currentIntervalDays()));
    }

    private static double sum(List<PricedLine> lines, ToDoubleFunction<CostBreakdown> kind) {
        return lines.stream().map(PricedLine::costs).mapToDouble(kind).sum();
    }
}
