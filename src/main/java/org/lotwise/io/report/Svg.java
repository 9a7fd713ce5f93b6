package org.lotwise.io.report;

import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.chart.Chart;
import org.lotwise.chart.ChartLayout;
import org.lotwise.chart.Drawing;
import org.lotwise.chart.Lettering;
import org.lotwise.chart.Point;

/** Draws a chart as inline SVG, which the report's style sheet colours. */
final class Svg {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 280;
    private static final int FONT_SIZE = 12;

    private Svg() {}

    static String of(Chart chart, String name) {
        String open = "<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" font-size=\"" + FONT_SIZE
                + "\" role=\"img\" aria-label=\"" + Html.escape(name) + "\">\n";
        return ChartLayout.of(chart, Lettering.estimated(FONT_SIZE), WIDTH, HEIGHT).shapes().stream()
                .map(Svg::element)
                .collect(Collectors.joining("\n", open, "\n</svg>"));
    }

    private static String element(Drawing.Shape shape) {
        String styles = " class=\"" + shape.styles() + "\"";
        if (shape instanceof Drawing.Stroke stroke) {
            return "<polyline" + styles + points(stroke.points()) + "/>";
        }
        if (shape instanceof Drawing.Fill fill) {
            return "<polygon" + styles + points(fill.points()) + "/>";
        }
        if (shape instanceof Drawing.Spot spot) {
            double size = 2 * spot.radius();
            return "<rect" + styles + attribute("x", spot.centre().x() - spot.radius())
                    + attribute("y", spot.centre().y() - spot.radius()) + attribute("width", size)
                    + attribute("height", size) + attribute("rx", spot.square() ? 0 : spot.radius()) + "><title>"
                    + Html.escape(spot.hint()) + "</title></rect>";
        }
        Drawing.Words words = (Drawing.Words) shape;
        return "<text" + styles + attribute("x", words.origin().x())
                + attribute("y", words.origin().y()) + ">" + Html.escape(words.text()) + "</text>";
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" ", " points=\"", "\""));
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return Double.toString(Math.rint(value * 10) / 10);
    }
}
