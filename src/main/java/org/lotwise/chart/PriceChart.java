package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** An item's unit price by order quantity: one staircase for each supplier. */
public final class PriceChart {
    private PriceChart() {}

    /** The breaks are by supplier, each list by rising quantity and not empty. */
    public static Chart of(Map<String, List<PriceBreak>> breaks) {
        double last = breaks.values().stream()
                .flatMap(List::stream)
                .mapToDouble(PriceBreak::from)
                .max()
                .orElse(0);
        double end = last > 0 ? last * 1.25 : 100;
        List<Layer> layers = new ArrayList<>();
        List<Layer> dots = new ArrayList<>();
        breaks.forEach((supplier, steps) -> {
            Pen pen = Pen.series(layers.size());
            List<Point> stairs = new ArrayList<>();
            for (int i = 0; i < steps.size(); i++) {
                PriceBreak step = steps.get(i);
                Point start = new Point(step.from(), step.price());
                stairs.add(start);
                stairs.add(new Point(i + 1 < steps.size() ? steps.get(i + 1).from() : end, step.price()));
                String price = Numbers.price(step.price());
                dots.add(new Layer.Dot(
                        start,
                        Pen.colour(layers.size()),
                        Layer.Symbol.CLOSED,
                        price,
                        Texts.get("chart.priceHint", supplier, step.from(), price)));
            }
            layers.add(new Layer.Line(supplier, pen, stairs));
        });
        Range prices =
                Range.around(breaks.values().stream().flatMap(List::stream).mapToDouble(PriceBreak::price), 0.18);
        return new Chart(
                        Axis.linear(Texts.get("chart.quantityAxis"), new Range(0, end)),
                        Axis.linear(Field.PRICE.label(), prices),
                        layers)
                .plus(dots);
    }
}
