package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.teaching.experiment.Experiment;
import org.lotwise.teaching.experiment.ExperimentTables;
import org.lotwise.teaching.experiment.Series;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** An experiment's charts. A solver has the same pen in all of them. */
public final class ExperimentCharts {
    /** The width of a capacity's boxes together, as a share of the distance between two capacities. */
    private static final double GROUP_WIDTH = 0.8;

    private ExperimentCharts() {}

    /** For each capacity and solver: the least, the quartiles and the greatest. In per cent above the optimum, if every optimum is proven. */
    public static Chart boxPlot(Experiment experiment) {
        List<Double> capacities = experiment.capacities();
        List<SolverKind> solvers = experiment.design().solvers();
        boolean gaps = experiment.series().stream()
                .allMatch(series -> series.reference().exact().proven());
        double boxRoom = GROUP_WIDTH / solvers.size();
        List<Layer> layers = new ArrayList<>();
        DoubleStream.Builder heights = DoubleStream.builder().add(gaps ? 0 : Double.NaN);
        solvers.forEach(solver -> layers.add(new Layer.Line(solver.label(), Pen.series(pen(solver)), List.of())));
        for (Series series : experiment.series()) {
            if (Double.isNaN(series.best())) {
                continue;
            }
            int position = solvers.indexOf(series.solver());
            double x = capacities.indexOf(series.capacity()) + 1 - GROUP_WIDTH / 2 + (position + 0.5) * boxRoom;
            double[] y = DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                    .map(series::quantile)
                    .map(cost -> gaps ? 100 * series.reference().gap(cost) : cost)
                    .toArray();
            Arrays.stream(y).forEach(heights);
            layers.addAll(box(pen(series.solver()), x, Math.min(boxRoom * 0.36, 0.1), y));
            layers.add(new Layer.Dot(
                    new Point(x, y[2]),
                    Pen.colour(pen(series.solver())),
                    Layer.Symbol.CLOSED,
                    "",
                    Texts.get(
                            "experiment.boxHint",
                            series.solver().label(),
                            Numbers.money(series.best()),
                            Numbers.money(series.quantile(0.5)),
                            Numbers.money(series.quantile(1)))));
        }
        return new Chart(
                Axis.named(
                        Texts.get("chart.capacityAxis"),
                        new Range(0.5, Math.max(1, capacities.size()) + 0.5),
                        capacities.stream().map(ExperimentTables::capacityLabel).toList()),
                Axis.linear(Texts.get(gaps ? "experiment.gap" : "chart.costAxis"), Range.around(heights.build(), 0.05)),
                layers);
    }

    /** The heuristics' median best cost by generation, at one capacity. The exact solver has no generations. */
    public static Chart convergence(Experiment experiment, double capacity) {
        List<Series> all = experiment.series().stream()
                .filter(series -> series.capacity() == capacity)
                .toList();
        List<Layer.Line> lines = all.stream()
                .filter(series -> series.solver() != SolverKind.EXACT)
                .map(series -> new Layer.Line(
                        series.solver().label(),
                        Pen.series(pen(series.solver())),
                        series.medianConvergence().entrySet().stream()
                                .map(median -> new Point(median.getKey().doubleValue(), median.getValue()))
                                .toList()))
                .toList();
        return ConvergenceChart.ofLines(lines, true, all.get(0).reference().optimum());
    }

    /** The number of a solver's pen. The third pen has the optimum's colour, so the exact solver gets it. */
    private static int pen(SolverKind solver) {
        return List.of(SolverKind.AHDE, SolverKind.GA, SolverKind.EXACT, SolverKind.DE)
                .indexOf(solver);
    }

    private static List<Layer> box(int position, double x, double half, double[] y) {
        List<Point> box = List.of(
                new Point(x - half, y[1]),
                new Point(x + half, y[1]),
                new Point(x + half, y[3]),
                new Point(x - half, y[3]),
                new Point(x - half, y[1]));
        List<Point> whiskers = List.of(
                new Point(x, y[1]),
                new Point(x, y[0]),
                Point.GAP,
                new Point(x, y[3]),
                new Point(x, y[4]),
                Point.GAP,
                new Point(x - half, y[2]),
                new Point(x + half, y[2]));
        return List.of(
                new Layer.Area(Pen.colour(position).region(false), box),
                new Layer.Line("", Pen.series(position).thin(), box),
                new Layer.Line("", Pen.colour(position).thin(), whiskers));
    }
}
