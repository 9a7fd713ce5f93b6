package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.solver.Progress;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The course of solver runs. The cost axis is linear; a start that is far off enters it from above or below. */
public final class ConvergenceChart {
    private static final int MOST_POINTS = 400;

    /** The share of a run that may lie off the cost axis, so that a poor start does not flatten the rest. */
    private static final double START = 0.1;

    private ConvergenceChart() {}

    /**
     * One run: its best cost, with its population's mean and spread or with its lower bound.
     *
     * @param optimum drawn as a reference line; NaN for none
     */
    public static Chart of(List<Progress> history, boolean heuristic, double optimum) {
        return upTo(history.size(), history, heuristic, optimum);
    }

    /** The first so many reports of a run, on the axes of the whole run, which so hold still while it is played. */
    public static Chart upTo(int reports, List<Progress> history, boolean heuristic, double optimum) {
        List<Progress> shown = history.subList(0, reports);
        List<Layer.Line> measures = new ArrayList<>(List.of(line("", Pen.PLAIN, history, Progress::bestCost)));
        List<Layer> layers = new ArrayList<>();
        if (heuristic) {
            layers.add(spread(shown));
            layers.add(line(Texts.get("chart.mean"), Pen.series(1), shown, Progress::meanCost));
        } else {
            measures.add(line("", Pen.PLAIN, history, Progress::lowerBound));
            layers.add(line(Texts.get("chart.lowerBound"), Pen.series(1), shown, Progress::lowerBound));
        }
        layers.add(line(Texts.get("chart.best"), Pen.series(0), shown, Progress::bestCost));
        if (!shown.isEmpty()) {
            Progress last = shown.get(shown.size() - 1);
            String cost = Numbers.money(last.bestCost());
            layers.add(new Layer.Dot(
                    new Point((double) last.step(), last.bestCost()), Pen.colour(0), Layer.Symbol.LARGE, cost, cost));
        }
        return axes(measures, heuristic, optimum).plus(layers);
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

    /** Any lines of cost by step. */
    public static Chart ofLines(List<Layer.Line> lines, boolean heuristic, double optimum) {
        return axes(lines, heuristic, optimum).plus(lines);
    }

    /** Axes that suit some lines, with only the optimum drawn. */
    private static Chart axes(List<Layer.Line> lines, boolean heuristic, double optimum) {
        List<Point> points =
                lines.stream().flatMap(line -> line.points().stream()).toList();
        double steps = Math.max(1, points.stream().mapToDouble(Point::x).max().orElse(1));
        Range all = costs(points.stream(), optimum);
        Range late = costs(points.stream().filter(point -> point.x() >= START * steps), optimum);
        // A run that was over at once has nothing but its start to show.
        Range shown = late.length() < all.length() / 1000
                ? all
                : new Range(all.clamp(late.at(-0.5)), all.clamp(late.at(1.5)));
        return new Chart(
                Axis.counting(Texts.get(heuristic ? "chart.generationAxis" : "chart.stepAxis"), 0, steps * 1.02),
                Axis.linear(
                        Texts.get("chart.costAxis"),
                        Range.around(DoubleStream.of(shown.from(), shown.at(heuristic ? 1.3 : 1)), 0.06)),
                Double.isNaN(optimum)
                        ? List.of()
                        : List.of(new Layer.Line(
                                Texts.get("chart.optimum"),
                                Pen.BEST.dashed().thin(),
                                List.of(new Point(0, optimum), new Point(steps, optimum)))));
    }

    private static Range costs(Stream<Point> points, double optimum) {
        DoubleSummaryStatistics costs = DoubleStream.concat(points.mapToDouble(Point::y), DoubleStream.of(optimum))
                .filter(Double::isFinite)
                .summaryStatistics();
        return costs.getCount() == 0 ? new Range(0, 1) : new Range(costs.getMin(), costs.getMax());
    }

    /** The band from the best member of the population to the worst that keeps the terms. */
    private static Layer spread(List<Progress> history) {
        List<Point> outline = new ArrayList<>(
                line("", Pen.PLAIN, history, Progress::worstCost).points());
        Collections.reverse(outline);
        outline.addAll(line("", Pen.PLAIN, history, Progress::bestCost).points());
        outline.removeIf(Point::isGap);
        return new Layer.Area(Texts.get("chart.population"), Pen.colour(0).region(false), outline);
    }
}
