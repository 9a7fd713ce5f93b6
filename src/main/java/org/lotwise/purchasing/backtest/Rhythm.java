package org.lotwise.purchasing.backtest;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.model.InputException;
import org.lotwise.model.Item;
import org.lotwise.model.ItemOutlook;
import org.lotwise.model.Offer;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.exact.ExactSolver;

/**
 * How a reorder rule buys an item.
 *
 * @param everyWeeks how often it is delivered at most: whole weeks, or part of one
 * @param cycleWeeks how long an order may last, which says whether a price break is worth reaching for
 * @param lotUnits orders are whole multiples of this; 0 for any number of packs
 * @param safetyStock 0 to work one out
 */
record Rhythm(TrialItem item, Offer offer, double everyWeeks, double cycleWeeks, double lotUnits, double safetyStock) {
    private static final ExactSolver SOLVER = new ExactSolver(1e-4, Double.POSITIVE_INFINITY);

    private record Source(Offer offer, double cycleWeeks) {}

    /**
     * The suppliers and intervals of the cheapest steady plan for the use before the trial. An item that had none comes
     * with each visit of its cheapest supplier.
     */
    static List<Rhythm> ofSteadyPlan(Trial trial, SolveMonitor monitor) {
        Map<String, Source> planned = steadyPlan(trial, monitor);
        Map<String, Double> shortest = new HashMap<>();
        planned.values().forEach(source -> shortest.merge(source.offer().supplier(), source.cycleWeeks(), Math::min));
        return trial.items().stream()
                .map(item -> {
                    Source source = planned.getOrDefault(item.name(), new Source(cheapest(item), 1));
                    int visit = wholeWeeks(shortest.getOrDefault(source.offer().supplier(), 1.0));
                    // Where a line costs nothing, each of the supplier's visits tops the item up.
                    int visits = source.offer().minorCost().nominal() > 0 ? wholeWeeks(source.cycleWeeks() / visit) : 1;
                    return new Rhythm(item, source.offer(), visit * visits, source.cycleWeeks(), 0, 0);
                })
                .toList();
    }

    /** As the buyer says it is bought now; empty if that is not entered. */
    static Optional<Rhythm> today(TrialItem item) {
        Double quantity = item.item().currentQuantity();
        Double days = item.item().currentIntervalDays();
        return item.offers().stream()
                .filter(offer -> offer.supplier().equals(item.item().currentSupplier()))
                .filter(offer -> quantity != null || days != null)
                .findFirst()
                .map(offer -> new Rhythm(
                        item,
                        offer,
                        days == null ? 1 : days < 7 ? days / 7 : wholeWeeks(days / 7),
                        0,
                        Objects.requireNonNullElse(quantity, 0.0),
                        item.item().safetyStock()));
    }

    private static Map<String, Source> steadyPlan(Trial trial, SolveMonitor monitor) {
        List<Item> items = trial.items().stream()
                .map(each -> each.item().toBuilder()
                        .demand(WeeklyUse.before(each, trial.from()).mean() * Days.PER_YEAR / 7)
                        .outlook(ItemOutlook.NONE)
                        .build())
                .toList();
        if (items.stream().allMatch(item -> item.demand() == 0)) {
            return Map.of();
        }
        Map<String, Source> planned = new HashMap<>();
        try {
            SOLVER.solve(CostModel.of(trial.instanceOf(items), trial.scenario()), monitor)
                    .plan()
                    .lines()
                    .forEach(line ->
                            planned.put(line.item().name(), new Source(line.offer(), Days.of(line.cycle()) / 7)));
        } catch (NoPlanException | InputException e) {
            // Without a steady plan, as where orders cost nothing, each item is bought weekly where it is cheapest.
            return Map.of();
        }
        return planned;
    }

    private static Offer cheapest(TrialItem item) {
        return item.offers().stream()
                .min(Comparator.comparingDouble(offer -> offer.prices().get(0).price()))
                .orElseThrow();
    }

    private static int wholeWeeks(double weeks) {
        return (int) Math.max(1, Math.min(Trial.USUAL_WEEKS, Math.round(weeks)));
    }
}
