package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Places texts so that they cover neither each other nor what has been drawn. */
final class Labels {
    private final Lettering font;
    private final List<Drawing.Shape> shapes;
    private final List<Box> taken = new ArrayList<>();
    private final List<List<Point>> lines = new ArrayList<>();

    Labels(Lettering font, List<Drawing.Shape> shapes) {
        this.font = font;
        this.shapes = shapes;
    }

    void avoid(Box box) {
        taken.add(box);
    }

    void avoid(List<Point> line) {
        lines.add(line);
    }

    /** Writes a text with its top left corner at a point. */
    void write(String styles, String text, double left, double top) {
        shapes.add(new Drawing.Words(styles, new Point(left, top + font.size()), text));
        taken.add(box(text, left, top));
    }

    /** Writes a text if the place is within the bounds and free. */
    boolean tryWrite(String styles, String text, double left, double top, Box bounds) {
        return tryWrite(styles, text, left, top, bounds, false);
    }

    boolean tryWrite(String styles, String text, double left, double top, Box bounds, boolean overLines) {
        if (!isFree(box(text, left, top), bounds, overLines)) {
            return false;
        }
        write(styles, text, left, top);
        return true;
    }

    /**
     * Writes lines of text at the first free place around a point, dropping the last lines until they fit. Where there is
     * no free place, a text that is needed may cover a curve.
     */
    void writeNear(String styles, List<String> text, Point at, double distance, Box bounds, boolean needed) {
        for (int count = text.size(); count > 0; count--) {
            List<String> first = text.subList(0, count);
            if (tryNear(styles, first, at, distance, bounds, false)
                    || (needed && tryNear(styles, first, at, distance, bounds, true))) {
                return;
            }
        }
    }

    private boolean tryNear(
            String styles, List<String> text, Point at, double distance, Box bounds, boolean overLines) {
        double width = text.stream().mapToDouble(font::width).max().orElse(0);
        double height = text.size() * font.lineHeight();
        double centred = at.x() - width / 2;
        double after = at.x() + distance + 2;
        double before = at.x() - width - distance - 2;
        // A centred text would hide the upright line that runs through a point such as T*.
        double[] lefts = overLines ? new double[] {after, before, centred} : new double[] {centred, after, before};
        for (double top : new double[] {at.y() + distance, at.y() - distance - height, at.y() - height / 2}) {
            for (double left : lefts) {
                Box box = new Box(left - 2, top + 1, left + width + 2, top + height - 1);
                if (isFree(box, bounds, overLines)) {
                    if (overLines) {
                        shapes.add(new Drawing.Fill("label-ground", box.corners()));
                    }
                    for (int line = 0; line < text.size(); line++) {
                        // The lines keep to the side that faces the point.
                        double spare = width - font.width(text.get(line));
                        double indent = left > at.x() ? 0 : left + width < at.x() ? spare : spare / 2;
                        write(styles, text.get(line), left + indent, top + line * font.lineHeight());
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isFree(Box box, Box bounds, boolean overLines) {
        return bounds.holds(box)
                && taken.stream().noneMatch(box::overlaps)
                && (overLines || lines.stream().noneMatch(line -> crosses(line, box)));
    }

    private Box box(String text, double left, double top) {
        return new Box(left - 2, top + 1, left + font.width(text) + 2, top + font.lineHeight() - 1);
    }

    private static boolean crosses(List<Point> line, Box box) {
        return IntStream.range(1, line.size())
                .anyMatch(i -> !box.cut(line.get(i - 1), line.get(i)).isEmpty());
    }
}
