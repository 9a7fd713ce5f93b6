package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.solver.Progress;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The course of solver runs, on a scale that is stretched around the best cost. */
public final class ConvergenceChart {
    private static final int MOST_POINTS = 400;

    private ConvergenceChart() {}

    /**
     * One run: its best cost, and its mean cost or its lower bound.
     *
     * @param optimum drawn as a reference line; NaN for none
     */
    public static Chart of(List<Progress> history, boolean heuristic, double optimum) {
        List<Layer.Line> lines = new ArrayList<>();
        lines.add(line(Texts.get("chart.best"), Pen.series(0), history, Progress::bestCost));
        lines.add(
                heuristic
                        ? line(Texts.get("chart.mean"), Pen.series(1), history, Progress::meanCost)
                        : line(Texts.get("chart.lowerBound"), Pen.series(1), history, Progress::lowerBound));
        double best =
                history.isEmpty() ? Double.NaN : history.get(history.size() - 1).bestCost();
        Chart chart = of(lines, heuristic, best, optimum);
        return Double.isNaN(best)
                ? chart
                : chart.plus(List.of(new Layer.Dot(
                        new Point((double) history.get(history.size() - 1).step(), best),
                        Pen.colour(0),
                        Layer.Symbol.CLOSED,
                        "",
                        Numbers.money(best))));
    }

    /** A figure of a run by its step, thinned if the run is long. */
    public static Layer.Line line(String name, Pen pen, List<Progress> history, ToDoubleFunction<Progress> figure) {
        int stride = history.size() / MOST_POINTS + 1;
        return new Layer.Line(
                name,
                pen,
                IntStream.range(0, history.size())
                        .filter(i -> i % stride == 0 || i == history.size() - 1)
                        .mapToObj(i -> new Point((double) history.get(i).step(), figure.applyAsDouble(history.get(i))))
                        .toList());
    }

    /** Any lines of cost by step, stretched around the optimum or, without one, around the best cost. */
    public static Chart of(List<Layer.Line> lines, boolean heuristic, double best, double optimum) {
        List<Point> points =
                lines.stream().flatMap(line -> line.points().stream()).toList();
        double steps = Math.max(1, points.stream().mapToDouble(Point::x).max().orElse(1));
        List<Layer> layers = new ArrayList<>(lines);
        if (!Double.isNaN(optimum)) {
            layers.add(new Layer.Line(
                    Texts.get("chart.optimum"),
                    Pen.BEST.dashed().thin(),
                    List.of(new Point(0, optimum), new Point(steps, optimum))));
        }
        Range all =
                Range.around(DoubleStream.concat(points.stream().mapToDouble(Point::y), DoubleStream.of(optimum)), 0);
        double centre = Double.isNaN(optimum) ? (Double.isNaN(best) ? all.from() : best) : optimum;
        double unit = Math.max(all.length() / (heuristic ? 300 : 3000), best - optimum > 0 ? (best - optimum) / 2 : 0);
        Range range = new Range(
                all.from() - Math.max(unit, centre - all.from()) * 0.4,
                all.to() + Math.max(unit, all.to() - centre) * 0.2);
        return new Chart(
                Axis.counting(Texts.get(heuristic ? "chart.generationAxis" : "chart.stepAxis"), 0, steps),
                Axis.stretched(Texts.get("chart.stretchedCostAxis"), range, centre, unit),
                layers);
    }
}
