package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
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

    /** Each scenario's plan's cost against T. */
    public static Chart cycles(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        List<CycleChart> plots = results.stream()
                .map(result -> new CycleChart(result.model(), result.plan()))
                .toList();
        Range days = Range.around(
                plots.stream()
                        .map(CycleChart::overview)
                        .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to())),
                0);
        // One label tells what all the dots are; the lowest has room below it.
        int cheapest = results.indexOf(Collections.min(
                results, Comparator.comparingDouble(result -> result.plan().totalCost())));
        List<Layer> layers = new ArrayList<>();
        List<Point> all = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            PricedPlan plan = results.get(i).plan();
            double full = Days.of(Objects.requireNonNullElse(plan.t1(), Double.POSITIVE_INFINITY));
            // Beyond T₁ a curve can dip below its optimum, which would mislead where no shading says why.
            List<Point> points = plots.get(i).points(new Range(days.from(), days.clamp(full)));
            all.addAll(points);
            all.add(new Point(Days.of(plan.baseCycle()), plan.totalCost()));
            layers.add(new Layer.Line(name(results.get(i)), Pen.series(i), points));
            layers.add(best(
                    new Point(Days.of(plan.baseCycle()), plan.totalCost()),
                    i,
                    name(results.get(i)),
                    plan.totalCost(),
                    i == cheapest ? "T*" : ""));
        }
        // The steps of the price breaks can be far higher than the scenarios are apart, and would flatten them.
        DoubleSummaryStatistics optima = optima(comparison);
        double ceiling = optima.getMax()
                + Math.max(
                        5 * (optima.getMax() - optima.getMin()),
                        results.get(0).plan().costs().holding());
        all.removeIf(point -> point.isGap() || point.y() > ceiling);
        return new Chart(
                Axis.linear(
                        Texts.get("chart.cycleAxis"), Range.around(all.stream().mapToDouble(Point::x), 0.04)),
                Axis.linear(
                        Texts.get("chart.costAxis"), Range.around(all.stream().mapToDouble(Point::y), 0.15)),
                layers);
    }

    /** Each scenario's best cost during its run. */
    public static Chart convergence(Comparison comparison) {
        List<SolveResult> results = comparison.results();
        List<Layer.Line> lines = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            lines.add(ConvergenceChart.line(
                    name(results.get(i)), Pen.series(i), results.get(i).history(), Progress::bestCost));
        }
        DoubleSummaryStatistics optima = optima(comparison);
        Chart chart = ConvergenceChart.of(lines, results.get(0).lowerBound() == null, optima.getMin(), Double.NaN);
        Axis y = chart.y();
        double unit = Math.max(y.unit(), optima.getMax() - optima.getMin());
        return new Chart(
                chart.x(),
                Axis.stretched(
                        y.title(),
                        new Range(optima.getMin() - unit / 8, y.range().to()),
                        y.centre(),
                        unit),
                chart.layers());
    }

    private static DoubleSummaryStatistics optima(Comparison comparison) {
        return comparison.results().stream()
                .mapToDouble(result -> result.plan().totalCost())
                .summaryStatistics();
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

    private static Layer best(Point at, int series, String name, double cost, String label) {
        return new Layer.Dot(
                at, Pen.colour(series), Layer.Symbol.LARGE, label, Texts.get("model.at", name, Numbers.money(cost)));
    }

    private static String name(SolveResult result) {
        return result.model().scenario().label();
    }
}
