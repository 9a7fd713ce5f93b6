package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Selection;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Puts a comparison into sentences. A difference is laid to a scenario only where proven optima show it. */
final class ComparisonFindings {
    private static final int MOST_NAMED = 3;

    private ComparisonFindings() {}

    static List<String> effects(Comparison comparison) {
        if (comparison.hasSeparateOptima()) {
            List<String> findings = new ArrayList<>(List.of(misses(comparison)));
            findings.addAll(effects(new Comparison(comparison.optima())));
            return findings;
        }
        SolveResult baseline = comparison.baseline();
        List<String> findings = comparison.results().stream()
                .filter(result ->
                        !result.model().scenario().equals(baseline.model().scenario()))
                .map(result -> effect(comparison, result))
                .collect(Collectors.toCollection(ArrayList::new));
        if (comparison.optima().isEmpty()) {
            findings.add(Texts.get("analysis.unproven"));
        }
        return findings;
    }

    /** Which plan loses least if another scenario comes true; nothing unless all are proven. */
    static Optional<String> regret(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        if (results.size() < 2 || !results.stream().allMatch(SolveResult::proven)) {
            return Optional.empty();
        }
        List<Double> best = results.stream().map(comparison::leastCostIf).toList();
        List<Double> worst = results.stream()
                .map(planned -> IntStream.range(0, results.size())
                        .mapToDouble(actual -> comparison.costIf(planned, results.get(actual)) - best.get(actual))
                        .max()
                        .orElseThrow())
                .toList();
        double least = Collections.min(worst);
        return Optional.of(
                Collections.max(worst) < Numbers.HALF_A_CENT
                        ? Texts.get("analysis.noRegret")
                        : Texts.get(
                                "analysis.leastRegret",
                                name(results.get(worst.indexOf(least))),
                                Numbers.fixed(least, 2),
                                Numbers.fixed(Collections.max(worst), 2)));
    }

    private static String misses(Comparison comparison) {
        long missed = comparison.results().stream()
                .filter(result -> result.plan().totalCost()
                                - comparison
                                        .optimumOf(result)
                                        .orElseThrow()
                                        .plan()
                                        .totalCost()
                        >= Numbers.HALF_A_CENT)
                .count();
        String solver = Texts.get("solver.name." + comparison.baseline().solver());
        return missed == 0
                ? Texts.get("analysis.allAtOptimum", solver)
                : Texts.get(
                        "analysis.missedOptimum",
                        solver,
                        missed,
                        comparison.results().size());
    }

    private static String effect(Comparison comparison, SolveResult result) {
        SolveResult baseline = comparison.baseline();
        double difference = Numbers.shownDifference(
                result.plan().totalCost(), baseline.plan().totalCost());
        boolean same = Math.abs(difference) < Numbers.HALF_A_CENT;
        if (baseline.model().scenario().equals(Scenario.DETERMINISTIC)
                && isNeutral(result.model().scenario())) {
            return Texts.get(
                    same ? "analysis.symmetric" : "analysis.symmetricNoise",
                    name(result),
                    Numbers.money(Math.abs(difference)));
        }
        if (!result.proven() || !baseline.proven()) {
            return Texts.get(
                    "analysis.foundCosts",
                    name(result),
                    Numbers.money(result.plan().totalCost()),
                    name(baseline),
                    Numbers.money(baseline.plan().totalCost()));
        }
        if (same) {
            return Texts.get("analysis.sameCost", name(result), name(baseline));
        }

        return Texts.sentences(
                Texts.get(
                        difference > 0 ? "analysis.dearer" : "analysis.cheaper",
                        name(result),
                        Numbers.money(Math.abs(difference)),
                        Numbers.percent(Math.abs(comparison.increase(result)), 2),
                        name(baseline)),
                changes(result.plan(), baseline.plan().selection()));
    }

    private static String changes(PricedPlan plan, Selection other) {
        Selection own = plan.selection();
        int[] changed = IntStream.range(0, own.size())
                .filter(i -> own.offer(i) != other.offer(i) || own.multiplier(i) != other.multiplier(i))
                .toArray();
        if (changed.length == 0) {
            return Texts.get("analysis.sameChoices");
        }
        boolean sameSuppliers = Arrays.stream(changed).allMatch(i -> own.offer(i) == other.offer(i));
        String named = Arrays.stream(changed)
                .limit(MOST_NAMED)
                .mapToObj(i -> plan.lines().get(i).item().name())
                .collect(Collectors.joining("; "));
        return Texts.get(
                sameSuppliers ? "analysis.otherMultipliers" : "analysis.otherChoices",
                changed.length,
                changed.length > MOST_NAMED ? Texts.get("whatIf.andMore", named, changed.length - MOST_NAMED) : named);
    }

    /** Whether the factors defuzzify to 1, which leaves every cost at its nominal value. */
    private static boolean isNeutral(Scenario scenario) {
        return Stream.of(scenario.holdingFactors(), scenario.minorFactors())
                .allMatch(factors -> factors != null
                        && Math.abs(scenario.defuzzifier().apply(factors) - 1) < 1e-12
                        && Math.abs(factors.a1() + factors.a4() - 2) < 1e-12
                        && Math.abs(factors.a2() + factors.a3() - 2) < 1e-12);
    }

    private static String name(SolveResult result) {
        return result.model().scenario().label();
    }
}
