package org.lotwise.chart;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.lotwise.analysis.OrderCalendar;
import org.lotwise.cost.Days;
import org.lotwise.cost.Tolerance;
import org.lotwise.text.Texts;

/** Each delivery's volume against the capacity. */
public final class LoadChart {
    private static final int MOST_BARS = 400;

    private LoadChart() {}

    public static Chart of(OrderCalendar calendar) {
        double slot = Math.max(Days.of(calendar.plan().baseCycle()), (double) calendar.days() / MOST_BARS);
        // Where deliveries are too many to draw, each bar is the fullest of its neighbours.
        Map<Long, OrderCalendar.Delivery> fullest = new TreeMap<>();
        calendar.deliveries()
                .forEach(delivery -> fullest.merge(
                        Math.round(delivery.cycle() * Days.of(calendar.plan().baseCycle()) / slot),
                        delivery,
                        BinaryOperator.maxBy(Comparator.comparingDouble(OrderCalendar.Delivery::volume))));
        double capacity = calendar.model().capacity();
        Map<Boolean, List<Point>> fits = fullest.values().stream()
                .map(delivery -> new Point(
                        (double) ChronoUnit.DAYS.between(calendar.start(), delivery.date()), delivery.volume()))
                .collect(Collectors.partitioningBy(top -> Tolerance.within(top.y(), capacity)));
        List<Point> over = fits.getOrDefault(false, List.of());
        double width = Math.min(slot * 0.7, calendar.days() / 25.0);
        Range days = new Range(-width, calendar.days() + width);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Bars("", Pen.colour(0), width, fits.getOrDefault(true, List.of())));
        layers.add(new Layer.Bars(over.isEmpty() ? "" : Texts.get("chart.overCapacity"), Pen.LIMIT, width, over));
        double top = fullest.values().stream()
                .mapToDouble(OrderCalendar.Delivery::volume)
                .max()
                .orElse(0);
        if (Double.isFinite(capacity)) {
            layers.add(new Layer.Line(
                    Texts.get("chart.capacityAxis"),
                    Pen.LIMIT.dashed().thin(),
                    List.of(new Point(days.from(), capacity), new Point(days.to(), capacity))));
            top = Math.max(top, capacity);
        }
        return new Chart(
                Axis.counting(Texts.get("chart.daysFrom", calendar.start()), days.from(), days.to()),
                Axis.linear(Texts.get("chart.volumeAxis"), new Range(0, top > 0 ? top * 1.08 : 1)),
                layers);
    }
}
