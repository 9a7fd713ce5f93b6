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
    private static final double LANE_HEIGHT = 0.9;
    private static final double BASELINE = 0.6;

    private StockChart() {}

    /** Each item has a lane, so that equal cycles do not hide each other. Stock is in days of demand, on one scale for all. */
    public static Chart of(List<PricedLine> lines, double days) {
        double mostStock =
                lines.stream().mapToDouble(line -> Days.of(line.cycle())).max().orElse(1);
        List<Layer> layers = new ArrayList<>();
        List<Layer> orders = new ArrayList<>();
        List<String> lanes = new ArrayList<>();
        for (PricedLine line : lines) {
            double every = Days.of(line.cycle());
            double floor = lines.size() - lanes.size();
            List<Point> teeth = new ArrayList<>();
            for (int order = 0; order < MOST_TEETH && order * every < days; order++) {
                teeth.addAll(List.of(
                        new Point(order * every, floor),
                        new Point(order * every, floor + LANE_HEIGHT * every / mostStock),
                        new Point((order + 1) * every, floor)));
                orders.add(new Layer.Dot(
                        new Point(order * every, BASELINE),
                        Pen.PLAIN,
                        Layer.Symbol.SQUARE,
                        "",
                        Texts.get("chart.orderHint", Numbers.rounded(order * every, 1))));
            }
            layers.add(new Layer.Line("", Pen.colour(lanes.size()).thin(), teeth));
            lanes.add(0, line.item().name());
        }
        return new Chart(
                        Axis.linear(Texts.get("chart.dayAxis"), new Range(0, days)),
                        Axis.named(Texts.get("chart.stockAxis"), new Range(BASELINE, lines.size() + 1), lanes),
                        layers)
                .plus(orders);
    }
}
