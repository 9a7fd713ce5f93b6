package org.lotwise.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/** Lays out what surrounds a plot: the axes' titles and ticks, the legend, and the labels of the rules. */
final class Frame {
    private final Chart chart;
    private final Lettering font;
    private final List<Drawing.Shape> shapes;
    private final Labels labels;
    private final double width;
    private final double height;

    Frame(Chart chart, Lettering font, List<Drawing.Shape> shapes, Labels labels, double width, double height) {
        this.chart = chart;
        this.font = font;
        this.shapes = shapes;
        this.labels = labels;
        this.width = width;
        this.height = height;
    }

    /** Draws the frame, and returns the room that is left for the plot. */
    Box draw() {
        double line = font.lineHeight();
        double top = legend();
        double bottom = height - 2 * line - font.size() / 2;
        double spacing = Math.min(0.4, 1.5 * line / Math.max(line, bottom - top - line));
        List<Double> ticks = chart.y().ticks(spacing);
        double left = ticks.stream()
                        .mapToDouble(tick -> font.width(tickLabel(chart.y(), tick)))
                        .max()
                        .orElse(0)
                + font.size() * 0.7;
        Range across = new Range(left, Math.max(left + 1, width - font.size()));
        top = ruleLabels(across, top) + font.size() / 3;
        Box plot = new Box(left, top, across.to(), Math.max(top + 1, bottom));
        for (double tick : ticks) {
            double y = plot.bottom() - chart.y().fraction(tick) * plot.height();
            String text = tickLabel(chart.y(), tick);
            shapes.add(new Drawing.Stroke("grid-line", List.of(new Point(left, y), new Point(plot.right(), y))));
            labels.tryWrite(
                    "tick",
                    text,
                    left - font.size() / 2 - font.width(text),
                    y - line / 2,
                    new Box(-2, 0, width, height));
        }
        xAxis(plot);
        return plot;
    }

    private String tickLabel(Axis axis, double tick) {
        return axis.names().isEmpty() ? axis.label(tick) : font.fitted(axis.label(tick), width / 4);
    }

    private double legend() {
        labels.write("axis-title", font.fitted(chart.y().title(), width - 4), 1, 0);
        double x = font.width(chart.y().title()) + 2 * font.size();
        double top = 0;
        for (Layer layer : chart.layers()) {
            String name = layer instanceof Layer.Line line
                    ? line.name()
                    : layer instanceof Layer.Bars bars
                            ? bars.name()
                            : layer instanceof Layer.Area area ? area.name() : "";
            if (name.isEmpty()) {
                continue;
            }
            double sample = 1.8 * font.size();
            name = font.fitted(name, width - sample - font.size());
            if (x + sample + 4 + font.width(name) > width) {
                x = 1;
                top += font.lineHeight();
            }
            double middle = top + font.lineHeight() / 2;
            if (layer instanceof Layer.Line line) {
                shapes.add(new Drawing.Stroke(
                        "curve " + line.pen().styles(), List.of(new Point(x, middle), new Point(x + sample, middle))));
            } else if (layer instanceof Layer.Bars bars) {
                shapes.add(new Drawing.Fill(
                        "column " + bars.pen().styles(),
                        Box.around(new Point(x + sample - 6, middle), 5).corners()));
            } else if (layer instanceof Layer.Area area) {
                shapes.add(new Drawing.Fill(
                        "area " + area.pen().styles(), new Box(x, middle - 5, x + sample, middle + 5).corners()));
            }
            labels.write("legend", name, x + sample + 4, top);
            x += sample + 4 + font.width(name) + font.size();
        }
        return top + font.lineHeight() + font.size() / 4;
    }

    /** Each label goes centred over its rule, else beside it, else into a further lane. */
    private double ruleLabels(Range across, double top) {
        double bottom = top;
        Box bounds = new Box(-2, 0, width + 2, Double.MAX_VALUE);
        for (Layer layer : chart.layers()) {
            if (layer instanceof Layer.Rule rule && !rule.label().isEmpty()) {
                double fraction = chart.x().fraction(rule.x());
                String text = font.fitted(
                        fraction < 0 ? "← " + rule.label() : fraction > 1 ? rule.label() + " →" : rule.label(),
                        width - 8);
                double x = across.clamp(across.at(fraction));
                double textWidth = font.width(text);
                Range lefts = new Range(1, Math.max(1, width - textWidth - 1));
                double preferred = crowded(rule, across, textWidth, 1)
                        ? x - textWidth - 2
                        : crowded(rule, across, textWidth, -1) ? x + 2 : x - textWidth / 2;
                boolean written = false;
                for (int lane = 0; !written && lane < chart.layers().size(); lane++) {
                    double y = top + lane * font.lineHeight();
                    written = DoubleStream.of(preferred, x - textWidth / 2, x + 2, x - textWidth - 2)
                            .anyMatch(left -> labels.tryWrite(
                                    "rule-label " + rule.pen().styles(), text, lefts.clamp(left), y, bounds));
                    bottom = Math.max(bottom, y + font.lineHeight());
                }
            }
        }
        return bottom;
    }

    /** Whether another rule stands within so many pixels on one side: 1 for the right, −1 for the left. */
    private boolean crowded(Layer.Rule rule, Range across, double pixels, int side) {
        return chart.layers().stream()
                .mapToDouble(layer -> layer instanceof Layer.Rule other
                        ? side * (chart.x().fraction(other.x()) - chart.x().fraction(rule.x())) * across.length()
                        : 0)
                .anyMatch(distance -> distance > 0.01 && distance < pixels + font.size() / 2);
    }

    private void xAxis(Box plot) {
        Axis axis = chart.x();
        double widest = axis.ticks(0.1).stream()
                .mapToDouble(tick -> font.width(tickLabel(axis, tick)))
                .max()
                .orElse(0);
        shapes.add(new Drawing.Stroke(
                "axis-line", List.of(new Point(plot.left(), plot.bottom()), new Point(plot.right(), plot.bottom()))));
        for (double tick : axis.ticks(Math.min(0.4, (widest + 2 * font.size()) / plot.width()))) {
            double x = plot.left() + axis.fraction(tick) * plot.width();
            String text = tickLabel(axis, tick);
            shapes.add(new Drawing.Stroke(
                    "axis-line", List.of(new Point(x, plot.bottom()), new Point(x, plot.bottom() + 4))));
            labels.tryWrite(
                    "tick",
                    text,
                    Math.min(x - font.width(text) / 2, width - font.width(text) - 2),
                    plot.bottom() + font.size() / 2,
                    new Box(0, 0, width + 1, height));
        }
        String title = font.fitted(axis.title(), width - 4);
        labels.write(
                "axis-title",
                title,
                Math.max(
                        1,
                        Math.min(width - font.width(title) - 1, plot.left() + (plot.width() - font.width(title)) / 2)),
                height - font.lineHeight());
    }
}
