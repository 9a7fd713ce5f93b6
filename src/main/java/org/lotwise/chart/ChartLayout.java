package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;

/** Turns a chart into shapes for a given size. */
public final class ChartLayout {
    private final Chart chart;
    private final Lettering font;
    private final List<Drawing.Shape> shapes = new ArrayList<>();
    private final Labels labels;
    private final Box plot;

    private ChartLayout(Chart chart, Lettering font, double width, double height) {
        this.chart = chart;
        this.font = font;
        labels = new Labels(font, shapes);
        plot = new Frame(chart, font, shapes, labels, width, height).draw();
    }

    public static Drawing of(Chart chart, Lettering font, double width, double height) {
        ChartLayout layout = new ChartLayout(chart, font, width, height);
        chart.layers().forEach(layout::draw);
        // The topmost layers matter most, so their labels get the first pick of the room.
        for (int i = chart.layers().size() - 1; i >= 0; i--) {
            layout.label(chart.layers().get(i));
        }
        return new Drawing(
                List.copyOf(layout.shapes),
                new Range(layout.plot.left(), layout.plot.right()),
                new Range(layout.plot.top(), layout.plot.bottom()));
    }

    private void draw(Layer layer) {
        if (layer instanceof Layer.Line line) {
            line(line);
        } else if (layer instanceof Layer.Area area) {
            shapes.add(new Drawing.Fill(
                    "area " + area.pen().styles(),
                    plot.cutPolygon(area.points().stream().map(this::pixel).toList())));
        } else if (layer instanceof Layer.Bars bars) {
            bars.tops().forEach(top -> bar(bars, top));
        } else if (layer instanceof Layer.Dot dot && isVisible(dot) && dot.symbol() != Layer.Symbol.NONE) {
            Point centre = pixel(dot.at());
            String styles = (dot.symbol() == Layer.Symbol.OPEN ? "open-spot " : "spot ")
                    + dot.pen().styles();
            shapes.add(new Drawing.Spot(styles, centre, radius(dot), dot.symbol() == Layer.Symbol.SQUARE, dot.hint()));
            labels.avoid(Box.around(centre, radius(dot)));
        } else if (layer instanceof Layer.Rule rule && chart.x().range().contains(rule.x())) {
            double x = pixelX(rule.x());
            List<Point> upright = List.of(new Point(x, plot.top() - font.size() / 4), new Point(x, plot.bottom()));
            shapes.add(new Drawing.Stroke("rule " + rule.pen().styles(), upright));
            labels.avoid(upright);
        } else if (layer instanceof Layer.Shade shade && box(shade).width() > 0) {
            shapes.add(new Drawing.Fill("shade", box(shade).corners()));
        }
    }

    private void label(Layer layer) {
        if (layer instanceof Layer.Dot dot && !dot.label().isEmpty() && isVisible(dot)) {
            labels.writeNear(
                    "spot-label",
                    dot.label()
                            .lines()
                            .map(line ->
                                    font.fitted(line, (dot.symbol() == Layer.Symbol.LARGE ? 24 : 14) * font.size()))
                            .toList(),
                    pixel(dot.at()),
                    radius(dot) + 1,
                    plot,
                    dot.symbol() == Layer.Symbol.LARGE);
        } else if (layer instanceof Layer.Caption caption) {
            Point centre = pixel(caption.at());
            labels.tryWrite(
                    "spot-label",
                    caption.text(),
                    centre.x() - font.width(caption.text()) / 2,
                    centre.y() - font.lineHeight() / 2,
                    plot,
                    true);
        } else if (layer instanceof Layer.Shade shade && !shade.label().isEmpty()) {
            label(shade);
        }
    }

    /** At the first free place from the top: in the middle or, where a rule runs there, to one side. */
    private void label(Layer.Shade shade) {
        Box box = box(shade);
        double spare = box.width() - font.width(shade.label());
        for (double top = box.top() + 2; top < box.bottom(); top += font.lineHeight()) {
            for (double share : new double[] {0.5, 0.15, 0.85}) {
                if (labels.tryWrite("shade-label", shade.label(), box.left() + share * spare, top, box)) {
                    return;
                }
            }
        }
    }

    private void line(Layer.Line line) {
        List<Point> run = new ArrayList<>();
        for (int i = 1; i < line.points().size(); i++) {
            Point from = line.points().get(i - 1);
            Point to = line.points().get(i);
            List<Point> inside = from.isGap() || to.isGap() ? List.of() : plot.cut(pixel(from), pixel(to));
            if (inside.isEmpty() || run.isEmpty() || !run.get(run.size() - 1).equals(inside.get(0))) {
                finish(line.pen(), run);
                run.addAll(inside);
            } else {
                run.add(inside.get(1));
            }
        }
        finish(line.pen(), run);
    }

    private void finish(Pen pen, List<Point> run) {
        if (!run.isEmpty()) {
            shapes.add(new Drawing.Stroke("curve " + pen.styles(), List.copyOf(run)));
            labels.avoid(List.copyOf(run));
            run.clear();
        }
    }

    private void bar(Layer.Bars bars, Point top) {
        Point corner = plot.clamp(pixel(new Point(top.x() - bars.width() / 2, top.y())));
        double right = Math.min(plot.right(), Math.max(corner.x() + 1, pixelX(top.x() + bars.width() / 2)));
        Box box = new Box(corner.x(), corner.y(), right, plot.bottom());
        shapes.add(new Drawing.Fill("column " + bars.pen().styles(), box.corners()));
        labels.avoid(box);
    }

    private Box box(Layer.Shade shade) {
        Range axis = chart.x().range();
        return new Box(
                pixelX(axis.clamp(shade.x().from())),
                plot.top(),
                pixelX(axis.clamp(shade.x().to())),
                plot.bottom());
    }

    private boolean isVisible(Layer.Dot dot) {
        return chart.x().range().contains(dot.at().x())
                && chart.y().range().contains(dot.at().y());
    }

    private double radius(Layer.Dot dot) {
        return font.size() * (dot.symbol() == Layer.Symbol.LARGE ? 0.55 : 0.29);
    }

    private double pixelX(double x) {
        return plot.left() + chart.x().fraction(x) * plot.width();
    }

    private Point pixel(Point point) {
        return new Point(pixelX(point.x()), plot.bottom() - chart.y().fraction(point.y()) * plot.height());
    }
}
