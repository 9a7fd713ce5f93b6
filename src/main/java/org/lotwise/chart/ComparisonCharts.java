package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.CapacitySweep;
import org.lotwise.analysis.Comparison;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.Scenario;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Scenarios on one pair of axes. Purchases dwarf all other costs, so no cost axis starts at zero. */
public final class ComparisonCharts {
    private ComparisonCharts() {}

    /** The fuzzy totals, each with a dot at its defuzzified cost. */
    public static Chart fuzzyTotals(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        Range costs = Range.around(
                results.stream()
                        .flatMap(result -> result.plan().fuzzyCost().corners().stream())
                        .mapToDouble(Double::doubleValue),
                0.08);
        Chart chart = FuzzyChart.axes(Texts.get("chart.costAxis"), costs);
        for (int i = 0; i < results.size(); i++) {
            PricedPlan plan = results.get(i).plan();
            String name = name(results.get(i));
            chart = chart.plus(FuzzyChart.shape(name, plan.fuzzyCost(), Pen.series(i)))
                    .plus(List.of(new Layer.Dot(
                            new Point(plan.totalCost(), 0),
                            Pen.colour(i),
                            Layer.Symbol.SQUARE,
                            "",
                            Texts.get("model.at", name, Numbers.money(plan.totalCost())))));
        }
        return chart;
    }

    /** Each scenario's plan's cost against T, with its T₀, T₁ and T*. */
    public static Chart cycles(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        List<CycleChart> plots = results.stream()
                .map(result -> new CycleChart(result.model(), result.plan()))
                .toList();
        Range wide = Range.around(
                plots.stream()
                        .map(CycleChart::overview)
                        .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to())),
                0);
        // An overview's margins hold the highest steps, which would flatten the difference between the scenarios.
        double shortest = results.stream()
                .mapToDouble(result -> Days.of(result.plan().baseCycle()))
                .min()
                .orElseThrow();
        Range days = new Range(Math.min(wide.from() * 1.17, shortest * 0.8), wide.to() / 1.14);
        // Only the lowest optimum is labelled T*, since it has room below it.
        SolveResult cheapest = Collections.min(
                results, Comparator.comparingDouble(result -> result.plan().totalCost()));
        List<Layer> layers = new ArrayList<>(rules(results, "T₀", PricedPlan::t0));
        layers.addAll(rules(results, "T₁", PricedPlan::t1));
        DoubleStream.Builder costs = DoubleStream.builder();
        for (int i = 0; i < results.size(); i++) {
            SolveResult result = results.get(i);
            PricedPlan plan = result.plan();
            double full = Days.of(Objects.requireNonNullElse(plan.t1(), Double.POSITIVE_INFINITY));
            // Beyond T₁ a curve can dip below its optimum, which would mislead where no shading says why.
            List<Point> points = plots.get(i).points(new Range(days.from(), days.clamp(full)));
            points.forEach(point -> costs.add(point.y()));
            costs.add(plan.totalCost());
            layers.add(new Layer.Line(name(result), Pen.series(i), points));
            layers.add(new Layer.Dot(
                    new Point(Days.of(plan.baseCycle()), plan.totalCost()),
                    Pen.colour(i),
                    Layer.Symbol.LARGE,
                    result.equals(cheapest) ? "T*" : "",
                    Texts.get("model.at", name(result), Numbers.money(plan.totalCost()))));
        }
        return new Chart(
                Axis.linear(Texts.get("chart.cycleAxis"), days),
                Axis.linear(Texts.get("chart.costAxis"), Range.around(costs.build(), 0.12)),
                layers);
    }

    /** An upright line for each value of a cycle, in the pen of the first scenario that has it, or grey if all do. */
    private static List<Layer> rules(
            List<SolveResult> results, String symbol, Function<PricedPlan, @Nullable Double> cycle) {
        Map<String, List<Integer>> byLabel = new LinkedHashMap<>();
        Map<String, Double> days = new HashMap<>();
        for (int i = 0; i < results.size(); i++) {
            Double years = cycle.apply(results.get(i).plan());
            if (years != null && years > 0) {
                String label = CycleChart.mark(symbol, years);
                byLabel.computeIfAbsent(label, absent -> new ArrayList<>()).add(i);
                days.putIfAbsent(label, Days.of(years));
            }
        }
        return byLabel.entrySet().stream()
                .<Layer>map(shared -> new Layer.Rule(
                        Objects.requireNonNull(days.get(shared.getKey())),
                        shared.getValue().size() == results.size()
                                ? Pen.MUTED.dashed()
                                : Pen.series(shared.getValue().get(0)),
                        shared.getKey()))
                .toList();
    }

    /** Each scenario's best cost during its run. */
    public static Chart convergence(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        List<Layer.Line> lines = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            lines.add(ConvergenceChart.line(
                    name(results.get(i)), Pen.series(i), results.get(i).history(), Progress::bestCost));
        }
        return ConvergenceChart.ofLines(lines, results.get(0).lowerBound() == null, Double.NaN);
    }

    /** Cost against capacity. */
    public static Chart capacities(CapacitySweep sweep) {
        List<Layer> layers = new ArrayList<>();
        DoubleStream.Builder costs = DoubleStream.builder();
        for (int i = 0; i < sweep.scenarios().size(); i++) {
            Scenario scenario = sweep.scenarios().get(i);
            List<Point> points = sweep.costs(scenario).entrySet().stream()
                    .map(entry -> new Point(entry.getKey(), entry.getValue()))
                    .toList();
            layers.add(new Layer.Line(scenario.label(), Pen.series(i), points));
            for (Point point : points) {
                costs.add(point.y());
                layers.add(new Layer.Dot(
                        point,
                        Pen.colour(i),
                        Layer.Symbol.CLOSED,
                        "",
                        Texts.get("chart.capacityHint", scenario.label(), point.x(), Numbers.money(point.y()))));
            }
        }
        Range capacities = Range.around(sweep.rows().stream().mapToDouble(CapacitySweep.Outcome::capacity), 0.05);
        return new Chart(
                Axis.linear(Texts.get("chart.capacityAxis"), capacities),
                Axis.linear(Texts.get("chart.costAxis"), Range.around(costs.build(), 0.1)),
                layers);
    }

    private static String name(SolveResult result) {
        return result.model().scenario().label();
    }
}
