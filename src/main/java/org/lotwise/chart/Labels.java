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
        Box box = box(text, left, top);
        if (!bounds.holds(box)
                || taken.stream().anyMatch(box::overlaps)
                || (!overLines && lines.stream().anyMatch(line -> crosses(line, box)))) {
            return false;
        }
        write(styles, text, left, top);
        return true;
    }

    /** Writes a text at the first free place around a point. Where there is none, one that is needed may cover a line. */
    void writeNear(String styles, String text, Point at, double distance, Box bounds, boolean needed) {
        if (!tryNear(styles, text, at, distance, bounds, false) && needed) {
            tryNear(styles, text, at, distance, bounds, true);
        }
    }

    private boolean tryNear(String styles, String text, Point at, double distance, Box bounds, boolean overLines) {
        double width = font.width(text);
        for (double top :
                new double[] {at.y() + distance, at.y() - distance - font.lineHeight(), at.y() - font.lineHeight() / 2
                }) {
            for (double left :
                    new double[] {at.x() - width / 2, at.x() + distance + 2, at.x() - width - distance - 2}) {
                if (tryWrite(styles, text, left, top, bounds, overLines)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Box box(String text, double left, double top) {
        return new Box(left - 2, top + 1, left + font.width(text) + 2, top + font.lineHeight() - 1);
    }

    private static boolean crosses(List<Point> line, Box box) {
        return IntStream.range(1, line.size())
                .anyMatch(i -> !box.cut(line.get(i - 1), line.get(i)).isEmpty());
    }
}
