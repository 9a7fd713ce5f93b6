package org.lotwise.chart;

import java.util.List;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.text.Texts;

/** Trapezoids as membership plots. */
public final class FuzzyChart {
    private FuzzyChart() {}

    /** Empty axes for trapezoids within a range. */
    public static Chart axes(String title, Range range) {
        return new Chart(
                Axis.linear(title, range),
                new Axis(Texts.get("chart.membershipAxis"), new Range(0, 1.22), 0.25, List.of()),
                List.of());
    }

    /** The tinted shape and its outline. */
    public static List<Layer> shape(String name, Trapezoid value, Pen pen) {
        return List.of(new Layer.Area(pen, corners(value)), new Layer.Line(name, pen, corners(value)));
    }

    public static List<Point> corners(Trapezoid value) {
        return List.of(
                new Point(value.a1(), 0), new Point(value.a2(), 1), new Point(value.a3(), 1), new Point(value.a4(), 0));
    }
}
