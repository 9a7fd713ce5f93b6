package org.lotwise.analysis.supplier;

import java.util.ArrayList;
import java.util.Comparator;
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

/** A supplier's part of a plan, in a buyer's words. */
public record SupplierDeliveries(String supplier, long every, double baseCycle, List<PricedLine> lines) {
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
                .sorted(Comparator.comparingDouble(round -> -round.lines().stream()
                        .mapToDouble(line -> line.costs().purchase())
                        .sum()))
                .toList();
    }

    /** In years, the time between the orders that a headline names. With fees the base cycle may be a mere grid of days. */
    public static double headlineCycle(SolveResult result) {
        PricedPlan plan = result.plan();
        return plan.baseCycle()
                * (result.model().fees().any()
                        ? of(plan).stream()
                                .mapToDouble(round -> (double) round.every())
                                .min()
                                .orElse(1)
                        : 1);
    }

    /** Such as "Valley Mill every 4 weeks: flour each time; yeast every third time." */
    public String sentence() {
        Map<Long, List<String>> byRhythm = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.multiplier() / every,
                        TreeMap::new,
                        Collectors.mapping(line -> line.item().name(), Collectors.toList())));
        List<String> parts = byRhythm.entrySet().stream()
                .limit(MOST_RHYTHMS)
                .map(its -> Texts.get("whatIf.rhythm", names(its.getValue()), rhythm(its.getKey())))
                .collect(Collectors.toCollection(ArrayList::new));
        int rest = byRhythm.values().stream()
                .skip(MOST_RHYTHMS)
                .mapToInt(List::size)
                .sum();
        if (rest > 0) {
            parts.add(Texts.get("whatIf.lessOften", rest));
        }
        return Texts.get("whatIf.round", supplier, interval(), String.join(Texts.get("whatIf.betweenRhythms"), parts));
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

    private String interval() {
        double days = Days.of((double) every * baseCycle);
        double weeks = Math.rint(days / 7);
        if (weeks > 0 && Math.abs(days - 7 * weeks) < 1e-6) {
            return Texts.get(weeks == 1 ? "whatIf.everyWeek" : "whatIf.everyWeeks", weeks);
        }
        return Texts.get("whatIf.everyDays", Days.label(Days.toYears(days)));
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
