package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The same scenarios compared at several capacities. */
public record CapacitySweep(List<Scenario> scenarios, List<Outcome> rows) {
    /**
     * What came of one capacity.
     *
     * @param comparison null if there is no plan
     * @param failure why there is none, or ""
     */
    public record Outcome(double capacity, @Nullable Comparison comparison, String failure) {}

    public CapacitySweep {
        scenarios = List.copyOf(scenarios);
        rows = List.copyOf(rows);
    }

    /**
     * Solves every scenario at every capacity. A capacity without a plan does not end the sweep.
     *
     * @throws NoPlanException if the monitor cancels
     */
    public static CapacitySweep of(
            Instance instance, List<Double> capacities, List<Scenario> scenarios, Solver solver, SolveMonitor monitor) {
        List<Outcome> rows = new ArrayList<>();
        for (double capacity : capacities) {
            try {
                rows.add(new Outcome(
                        capacity, Comparison.of(instance.withCapacity(capacity), scenarios, solver, monitor), ""));
            } catch (NoPlanException e) {
                if (e.reason() == NoPlanException.Reason.CANCELLED) {
                    throw e;
                }
                rows.add(new Outcome(capacity, null, e.getMessage()));
            }
        }
        return new CapacitySweep(scenarios, rows);
    }

    /** With the optima added to each of a heuristic's comparisons; see {@link Comparison#withOptima}. */
    @Internal
    public CapacitySweep withOptima(SolveMonitor monitor) {
        return mapped(comparison -> comparison.withOptima(monitor));
    }

    /** Whether any comparison has optima from another solver than its results. */
    @Internal
    public boolean hasSeparateOptima() {
        return comparisons().anyMatch(Comparison::hasSeparateOptima);
    }

    /** The sweep of the proven optima, at each capacity at which they are known. */
    @Internal
    public CapacitySweep ofOptima() {
        return mapped(comparison -> comparison.hasSeparateOptima() ? new Comparison(comparison.optima()) : comparison);
    }

    /** Those of the capacities that have a plan. */
    @Internal
    public Stream<Comparison> comparisons() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.comparison()));
    }

    private CapacitySweep mapped(UnaryOperator<Comparison> change) {
        return new CapacitySweep(
                scenarios,
                rows.stream()
                        .map(row -> {
                            Comparison comparison = row.comparison();
                            return comparison == null
                                    ? row
                                    : new Outcome(row.capacity(), change.apply(comparison), row.failure());
                        })
                        .toList());
    }

    /** A scenario's cost by rising capacity, where there is a plan. */
    public NavigableMap<Double, Double> costs(Scenario scenario) {
        NavigableMap<Double, Double> costs = new TreeMap<>();
        for (Outcome row : rows) {
            Comparison comparison = row.comparison();
            if (comparison != null) {
                costs.put(
                        row.capacity(),
                        comparison
                                .results()
                                .get(scenarios.indexOf(scenario))
                                .plan()
                                .totalCost());
            }
        }
        return costs;
    }

    /** What each step up in capacity saves in the first scenario, in sentences that claim no more than is proven. */
    public List<String> savings() {
        if (hasSeparateOptima()) {
            return Stream.concat(Stream.of(Texts.get("analysis.fromOptima")), ofOptima().savings().stream())
                    .toList();
        }
        NavigableMap<Double, SolveResult> results = new TreeMap<>();
        boolean proven = true;
        for (Outcome row : rows) {
            Comparison comparison = row.comparison();
            if (comparison != null) {
                results.put(row.capacity(), comparison.results().get(0));
                proven &= comparison.results().stream().allMatch(SolveResult::proven);
            }
        }
        List<String> findings = new ArrayList<>();
        results.forEach((capacity, result) -> {
            Map.Entry<Double, SolveResult> smaller = results.lowerEntry(capacity);
            if (smaller != null && smaller.getValue().lowerBound() != null && result.lowerBound() != null) {
                findings.add(saving(smaller.getValue(), result));
            }
        });
        if (!findings.isEmpty()) {
            findings.add(0, Texts.get("analysis.underScenario", scenarios.get(0).label()));
        }
        if (!proven) {
            findings.add(Texts.get(findings.isEmpty() ? "analysis.sweepUnproven" : "analysis.unproven"));
        }
        return findings;
    }

    private static String saving(SolveResult smaller, SolveResult larger) {
        double from = smaller.model().capacity();
        double to = larger.model().capacity();
        if (!smaller.provenToRounding() || !larger.provenToRounding()) {
            double least =
                    Objects.requireNonNull(smaller.lowerBound()) - larger.plan().totalCost();
            double most = smaller.plan().totalCost() - Objects.requireNonNull(larger.lowerBound());
            return Texts.get(
                    "analysis.truckSavesBetween",
                    from,
                    to,
                    Numbers.fixed(Math.floor(Math.max(0, least) * 100) / 100, 2),
                    Numbers.fixed(Math.ceil(most * 100) / 100, 2));
        }
        double saving = Numbers.shownDifference(
                smaller.plan().totalCost(), larger.plan().totalCost());
        return saving < Numbers.HALF_A_CENT
                ? Texts.get("analysis.truckSavesNothing", from, to)
                : Texts.get("analysis.truckSaves", from, to, Numbers.money(saving));
    }

    /** Why each capacity without a plan has none. */
    public List<String> failures() {
        return rows.stream()
                .filter(row -> row.comparison() == null)
                .map(row -> Texts.get("analysis.noPlanAt", row.capacity(), row.failure()))
                .toList();
    }
}
