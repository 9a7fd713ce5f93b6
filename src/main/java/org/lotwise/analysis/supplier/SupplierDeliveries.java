package org.lotwise.analysis.supplier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A supplier's part of a plan, in a buyer's words.
 *
 * @param every the greatest common divisor of its items' multipliers
 */
public record SupplierDeliveries(String supplier, long every, double baseCycle, List<PricedLine> lines) {
    /** A supplier with more items than this gets their number in place of their names. */
    private static final int MOST_LISTED = 15;

    private static final int MOST_NAMED = 4;
    private static final int MOST_RHYTHMS = 4;
    private static final double SECONDS_FOR_A_SOLVE = 3;

    /** The suppliers that a plan uses, the one with the most purchases first. */
    public static List<SupplierDeliveries> of(PricedPlan plan) {
        return plan.lines().stream()
                .collect(
                        Collectors.groupingBy(line -> line.offer().supplier(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(its -> new SupplierDeliveries(
                        its.getKey(),
                        its.getValue().stream()
                                .mapToLong(PricedLine::multiplier)
                                .reduce(0, DeliveryFees::gcd),
                        plan.baseCycle(),
                        its.getValue()))
                .sorted(Comparator.comparingDouble(deliveries -> -deliveries.lines().stream()
                        .mapToDouble(line -> line.costs().purchase())
                        .sum()))
                .toList();
    }

    /**
     * In years, the mean time between the orders that a headline names: all orders or, where suppliers charge fees and
     * so keep their own rhythms, those of the most frequent supplier. A base cycle with nothing due is no order.
     */
    public static double headlineCycle(SolveResult result) {
        PricedPlan plan = result.plan();
        return result.model().fees().any()
                ? of(plan).stream()
                        .mapToDouble(SupplierDeliveries::meanInterval)
                        .min()
                        .orElseThrow()
                : plan.baseCycle() * DeliveryRate.meanCycles(plan.lines());
    }

    /** In years, the mean time from one of this supplier's deliveries to the next. */
    public double meanInterval() {
        return baseCycle * DeliveryRate.meanCycles(lines);
    }

    /** Whether one item is on every delivery, so that the deliveries are evenly spaced. */
    private boolean isRegular() {
        return lines.stream().anyMatch(line -> line.multiplier() == every);
    }

    /** Such as "Valley Mill every 4 weeks: flour each time; yeast every third time." */
    public String sentence() {
        boolean regular = isRegular();
        return Texts.get(
                regular ? "whatIf.round" : "whatIf.unevenRound",
                supplier,
                interval(meanInterval()),
                lines.size() > MOST_LISTED ? summary() : listing(regular));
    }

    private String summary() {
        DoubleSummaryStatistics cycles =
                lines.stream().mapToDouble(PricedLine::cycle).summaryStatistics();
        return cycles.getMin() == cycles.getMax()
                ? Texts.get("whatIf.manyEachTime", lines.size())
                : Texts.get(
                        "whatIf.many",
                        lines.size(),
                        Numbers.significant(Days.of(cycles.getMin()), 3),
                        Days.label(cycles.getMax()));
    }

    private String listing(boolean regular) {
        Map<Long, List<String>> byRhythm = lines.stream()
                .collect(Collectors.groupingBy(
                        PricedLine::multiplier,
                        TreeMap::new,
                        Collectors.mapping(line -> line.item().name(), Collectors.toList())));
        List<String> parts = byRhythm.entrySet().stream()
                .limit(MOST_RHYTHMS)
                .map(its -> Texts.get(
                        "whatIf.rhythm",
                        names(its.getValue()),
                        regular ? rhythm(its.getKey() / every) : interval((double) its.getKey() * baseCycle)))
                .collect(Collectors.toCollection(ArrayList::new));
        int rest = byRhythm.values().stream()
                .skip(MOST_RHYTHMS)
                .mapToInt(List::size)
                .sum();
        if (rest > 0) {
            parts.add(Texts.get("whatIf.lessOften", rest));
        }
        return String.join(Texts.get("whatIf.betweenRhythms"), parts);
    }

    /** What the best plan without this supplier costs more, as a sentence; "" if that cannot be proven in a few seconds. */
    public String worth(SolveResult result, SolveMonitor monitor) {
        CostModel model = result.model();
        Optional<ItemCosts> bound = model.items().stream()
                .filter(item -> item.offers().stream()
                        .allMatch(offer -> offer.offer().supplier().equals(supplier)))
                .findFirst();
        if (bound.isPresent()) {
            return Texts.get(
                    bound.get().item().supplier().isEmpty() ? "whatIf.needed" : "whatIf.neededPinned",
                    bound.get().item().name());
        }
        if (!result.proven() || result.seconds() > SECONDS_FOR_A_SOLVE || monitor.cancelled()) {
            return "";
        }
        Instance without = model.instance().toBuilder()
                .suppliers(model.instance().suppliers().stream()
                        .map(its -> its.name().equals(supplier)
                                ? its.toBuilder().excluded(true).build()
                                : its)
                        .toList())
                .build();
        try {
            SolveResult other = SolverOptions.DEFAULT
                    .withTimeLimitSeconds(SECONDS_FOR_A_SOLVE)
                    .solver()
                    .solve(CostModel.of(without, model.scenario()), monitor);
            double more = Numbers.shownDifference(
                    other.plan().totalCost(), result.plan().totalCost());
            return other.proven()
                    ? Texts.get(
                            more < Numbers.HALF_A_CENT ? "whatIf.worthNothing" : "whatIf.worth",
                            Money.of(more, model.instance().currency()))
                    : "";
        } catch (InputException | NoPlanException e) {
            return Texts.get("whatIf.noneFoundWithout");
        }
    }

    private static String interval(double years) {
        double days = Days.of(years);
        double weeks = Math.rint(days / 7);
        if (weeks > 0 && Math.abs(days - 7 * weeks) < 1e-6) {
            return Texts.get(weeks == 1 ? "whatIf.everyWeek" : "whatIf.everyWeeks", weeks);
        }
        return Texts.get("whatIf.everyDays", Days.label(years));
    }

    private static String rhythm(long times) {
        return Texts.has("whatIf.every." + times)
                ? Texts.get("whatIf.every." + times)
                : Texts.get("whatIf.every.other", times);
    }

    private static String names(List<String> items) {
        String between = items.stream().anyMatch(name -> name.contains(",")) ? " + " : Texts.get("whatIf.betweenNames");
        return items.size() <= MOST_NAMED
                ? String.join(between, items)
                : Texts.get(
                        "whatIf.andMore",
                        String.join(between, items.subList(0, MOST_NAMED - 1)),
                        items.size() - MOST_NAMED + 1);
    }
}
