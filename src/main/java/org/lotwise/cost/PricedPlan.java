package org.lotwise.cost;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Plan;

/**
 * A plan with all that it costs.
 *
 * @param baseCycle T, in years
 * @param t0 the best T if the prices in force held at every T and nothing limited it; null if storage is free
 * @param t1 the T at which the capacity is full; null if none is
 * @param violations the terms that it breaks; a solver's plan breaks none
 */
public record PricedPlan(
        Selection selection,
        double baseCycle,
        @Nullable Double t0,
        @Nullable Double t1,
        CostBreakdown costs,
        Trapezoid fuzzyCost,
        List<PricedLine> lines,
        List<Violation> violations) {
    public PricedPlan {
        lines = List.copyOf(lines);
        violations = List.copyOf(violations);
    }

    public double totalCost() {
        return costs.total();
    }

    public boolean feasible() {
        return violations.isEmpty();
    }

    /** The volume of the order in which all items coincide. */
    public double volume() {
        return lines.stream().mapToDouble(PricedLine::volume).sum();
    }

    /** What the goods of that order cost. */
    public double spend() {
        return lines.stream().mapToDouble(PricedLine::spend).sum();
    }

    /** The plan by name, with its base cycle. */
    public Plan plan() {
        return new Plan(
                baseCycle,
                lines.stream()
                        .map(line ->
                                new Plan.Line(line.item().name(), line.offer().supplier(), line.multiplier()))
                        .toList());
    }
}
