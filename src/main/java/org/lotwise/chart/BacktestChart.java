package org.lotwise.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Outcome;
import org.lotwise.purchasing.backtest.Trial;
import org.lotwise.text.Texts;

/** What the stock was worth through a back-test, under each way of ordering. */
public final class BacktestChart {
    private BacktestChart() {}

    /** Each week's mean, since the saw-teeth of single days would hide which way holds more. */
    public static Chart stock(Backtest test) {
        Trial trial = test.trial();
        MonthAxis dates = new MonthAxis(trial.from(), trial.end());
        List<Layer.Line> lines = IntStream.range(0, test.outcomes().size())
                .mapToObj(at -> {
                    Outcome outcome = test.outcomes().get(at);
                    return new Layer.Line(
                            outcome.way().label(),
                            Pen.series(at),
                            IntStream.range(0, test.weeks())
                                    .mapToObj(week -> new Point(
                                            dates.x(trial.from().plusDays(7L * week + 3)), meanOfWeek(outcome, week)))
                                    .toList());
                })
                .toList();
        double top = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Point::y)
                .max()
                .orElse(0);
        return new Chart(
                dates.axis(""),
                Axis.linear(Texts.get("backtest.chart.axis"), new Range(0, top > 0 ? 1.08 * top : 1)),
                List.copyOf(lines));
    }

    private static double meanOfWeek(Outcome outcome, int week) {
        return outcome.stockValues().subList(7 * week, 7 * week + 7).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
