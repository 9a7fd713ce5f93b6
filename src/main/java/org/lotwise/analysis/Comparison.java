package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** One instance solved under several scenarios. */
public record Comparison(List<SolveResult> results) {
    /** The paper's three. */
    public static final List<Scenario> USUAL = List.of(Scenario.DETERMINISTIC, Scenario.FUZZY_I, Scenario.FUZZY_II);

    public Comparison {
        results = List.copyOf(results);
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

    /** The least that any of these plans costs if a scenario comes true. A heuristic's own plan need not be that one. */
    @Internal
    public double leastCostIf(SolveResult comesTrue) {
        return results.stream()
                .mapToDouble(planned -> costIf(planned, comesTrue))
                .min()
                .orElseThrow();
    }

    /** What follows, in sentences. */
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        SolveResult baseline = baseline();
        for (SolveResult result : results) {
            if (result.model().scenario().equals(baseline.model().scenario())) {
                continue;
            }
            boolean samePlan = result.plan().selection().equals(baseline.plan().selection());
            double difference = Numbers.shownDifference(
                    result.plan().totalCost(), baseline.plan().totalCost());
            if (baseline.model().scenario().equals(Scenario.DETERMINISTIC)
                    && isNeutral(result.model().scenario())) {
                findings.add(Texts.get(
                        Math.abs(difference) < Numbers.HALF_A_CENT ? "analysis.symmetric" : "analysis.symmetricNoise",
                        name(result),
                        Numbers.money(Math.abs(difference))));
            } else if (!result.proven() || !baseline.proven()) {
                findings.add(Texts.get(
                        "analysis.foundCosts",
                        name(result),
                        Numbers.money(result.plan().totalCost()),
                        name(baseline),
                        Numbers.money(baseline.plan().totalCost())));
            } else if (Math.abs(difference) < Numbers.HALF_A_CENT) {
                findings.add(Texts.get("analysis.sameCost", name(result), name(baseline)));
            } else {
                findings.add(Texts.sentences(
                        Texts.get(
                                difference > 0 ? "analysis.dearer" : "analysis.cheaper",
                                name(result),
                                Numbers.money(Math.abs(difference)),
                                Numbers.percent(Math.abs(increase(result)), 2),
                                name(baseline)),
                        samePlan
                                ? Texts.get("analysis.sameChoices")
                                : Texts.get("analysis.otherChoices", changedLines(result, baseline))));
            }
        }
        if (results.size() > 1 && results.stream().allMatch(SolveResult::proven)) {
            findings.add(leastRegret());
        }
        if (!results.stream().allMatch(SolveResult::proven)) {
            findings.add(Texts.get("analysis.unproven"));
        }
        return findings;
    }

    private String leastRegret() {
        List<Double> best = results.stream().map(this::leastCostIf).toList();
        List<Double> worst = results.stream()
                .map(planned -> IntStream.range(0, results.size())
                        .mapToDouble(actual -> costIf(planned, results.get(actual)) - best.get(actual))
                        .max()
                        .orElseThrow())
                .toList();
        double least = Collections.min(worst);
        if (Collections.max(worst) < Numbers.HALF_A_CENT) {
            return Texts.get("analysis.noRegret");
        }
        return Texts.get(
                "analysis.leastRegret",
                name(results.get(worst.indexOf(least))),
                Numbers.fixed(least, 2),
                Numbers.fixed(Collections.max(worst), 2));
    }

    private static long changedLines(SolveResult result, SolveResult baseline) {
        Selection own = result.plan().selection();
        Selection other = baseline.plan().selection();
        return IntStream.range(0, own.size())
                .filter(i -> own.offer(i) != other.offer(i) || own.multiplier(i) != other.multiplier(i))
                .count();
    }

    /** Whether the factors defuzzify to 1, which leaves every cost at its nominal value. */
    private static boolean isNeutral(Scenario scenario) {
        return Stream.of(scenario.holdingFactors(), scenario.minorFactors())
                .allMatch(factors -> factors != null
                        && Math.abs(scenario.defuzzifier().apply(factors) - 1) < 1e-12
                        && Math.abs(factors.a1() + factors.a4() - 2) < 1e-12
                        && Math.abs(factors.a2() + factors.a3() - 2) < 1e-12);
    }

    private Optional<SolveResult> find(Scenario scenario) {
        return results.stream()
                .filter(result -> result.model().scenario().equals(scenario))
                .findFirst();
    }

    private static String name(SolveResult result) {
        return result.model().scenario().label();
    }
}
