package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Pricing;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;

/**
 * One instance solved under several scenarios.
 *
 * @param optima the proven optimum of each scenario, to tell its effect from a heuristic's noise; empty if not known
 */
public record Comparison(
        List<SolveResult> results, @Internal List<SolveResult> optima) {
    /** The paper's three. */
    public static final List<Scenario> USUAL = List.of(Scenario.DETERMINISTIC, Scenario.FUZZY_I, Scenario.FUZZY_II);

    public Comparison {
        results = List.copyOf(results);
        optima = List.copyOf(optima);
    }

    /** Results that are all proven are their own optima. */
    public Comparison(List<SolveResult> results) {
        this(results, results.stream().allMatch(SolveResult::proven) ? results : List.of());
    }

    /** The paper's three scenarios, and "as entered" if any cost has a trapezoid of its own. */
    @Internal
    public static List<Scenario> usualFor(Instance instance) {
        boolean ranges = !Scenario.AS_ENTERED.major(instance).equals(Trapezoid.crisp(instance.majorCost()))
                || Stream.concat(
                                instance.items().stream()
                                        .flatMap(item -> Stream.of(item.holdingCost(), item.holdingRate())),
                                instance.offers().stream().map(Offer::minorCost))
                        .anyMatch(cost -> !cost.asEntered().equals(Trapezoid.crisp(cost.nominal())));
        return ranges
                ? Stream.concat(USUAL.stream(), Stream.of(Scenario.AS_ENTERED)).toList()
                : USUAL;
    }

    /**
     * Solves each scenario in turn.
     *
     * @throws NoPlanException if there is no plan, or the monitor cancels before the last scenario begins
     */
    public static Comparison of(Instance instance, List<Scenario> scenarios, Solver solver, SolveMonitor monitor) {
        List<SolveResult> results = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            if (monitor.cancelled()) {
                throw NoPlanException.after(SolveResult.Ending.CANCELLED);
            }
            results.add(solver.solve(CostModel.of(instance, scenario), monitor));
        }
        return new Comparison(results);
    }

    /** A heuristic's comparison with the optima added, if the exact solver proves each within a few seconds. */
    @Internal
    public Comparison withOptima(SolveMonitor monitor) {
        if (results.stream().allMatch(result -> result.lowerBound() != null)) {
            return this;
        }
        List<SolveResult> proven = new ArrayList<>();
        for (SolveResult result : results) {
            Optional<SolveResult> optimum = ProvenOptimum.of(result.model(), monitor);
            if (optimum.isEmpty()) {
                return this;
            }
            proven.add(optimum.get());
        }
        return new Comparison(results, proven);
    }

    /** The proven optimum of a result's scenario, if it is known. */
    @Internal
    public Optional<SolveResult> optimumOf(SolveResult result) {
        return optima.stream()
                .filter(optimum ->
                        optimum.model().scenario().equals(result.model().scenario()))
                .findFirst();
    }

    /** Whether the optima are known, and come from another solver than the results. */
    @Internal
    public boolean hasSeparateOptima() {
        return !optima.isEmpty() && !optima.equals(results);
    }

    /** What the others are measured against: the deterministic result, or else the first. */
    public SolveResult baseline() {
        return find(Scenario.DETERMINISTIC).orElse(results.get(0));
    }

    /** By what fraction a result costs more than the baseline. */
    public double increase(SolveResult result) {
        return result.plan().totalCost() / baseline().plan().totalCost() - 1;
    }

    /** What the plan made for one scenario costs, unchanged, if another comes true. */
    public double costIf(SolveResult planned, SolveResult comesTrue) {
        return Pricing.at(
                        comesTrue.model(),
                        planned.plan().selection(),
                        planned.plan().baseCycle())
                .totalCost();
    }

    /** How much more that is than the cheapest of these plans under the other scenario: its own, if that is optimal. */
    public double regret(SolveResult planned, SolveResult comesTrue) {
        return costIf(planned, comesTrue) - leastCostIf(comesTrue);
    }

    /** The least that any of these plans or the optima cost if a scenario comes true. */
    @Internal
    public double leastCostIf(SolveResult comesTrue) {
        return Stream.concat(results.stream(), optima.stream())
                .distinct()
                .mapToDouble(planned -> costIf(planned, comesTrue))
                .min()
                .orElseThrow();
    }

    /** What follows, in sentences. */
    public List<String> findings() {
        return Stream.concat(ComparisonFindings.effects(this).stream(), ComparisonFindings.regret(this).stream())
                .toList();
    }

    /** Those of the findings that say what each scenario does to the plan. */
    @Internal
    public List<String> effects() {
        return ComparisonFindings.effects(this);
    }

    private Optional<SolveResult> find(Scenario scenario) {
        return results.stream()
                .filter(result -> result.model().scenario().equals(scenario))
                .findFirst();
    }
}
