package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The saw-tooth of a few items' stock, with a mark for each order. */
public final class StockChart {
    private static final int MOST_TEETH = 300;

    private StockChart() {}

    /** Stock is in days of demand, so that fast and slow items show on one axis. */
    public static Chart of(List<PricedLine> lines, double days) {
        double mostStock =
                lines.stream().mapToDouble(line -> Days.of(line.cycle())).max().orElse(1);
        List<Layer> layers = new ArrayList<>();
        List<Layer> orders = new ArrayList<>();
        for (PricedLine line : lines) {
            double every = Days.of(line.cycle());
            List<Point> teeth = new ArrayList<>();
            for (int order = 0; order < MOST_TEETH && order * every < days; order++) {
                teeth.addAll(List.of(
                        new Point(order * every, 0),
                        new Point(order * every, every),
                        new Point((order + 1) * every, 0)));
                orders.add(new Layer.Dot(
                        new Point(order * every, 0),
                        Pen.PLAIN,
                        Layer.Symbol.SQUARE,
                        "",
                        Texts.get("chart.orderHint", Numbers.rounded(order * every, 1))));
            }
            layers.add(new Layer.Line(line.item().name(), Pen.series(layers.size()), teeth));
        }
        return new Chart(
                        Axis.linear(Texts.get("chart.dayAxis"), new Range(0, days)),
                        Axis.linear(Texts.get("chart.stockAxis"), new Range(0, mostStock * 1.05)),
                        layers)
                .plus(orders);
    }
}
