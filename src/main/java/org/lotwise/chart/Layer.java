package org.lotwise.chart;

import java.util.List;

/** Something on a chart, in the units of its axes. A name puts it in the legend; an empty text is not shown. */
public sealed interface Layer {
    /** Points joined by straight lines. */
    record Line(String name, Pen pen, List<Point> points) implements Layer {}

    /** A tinted polygon. */
    record Area(String name, Pen pen, List<Point> points) implements Layer {
        public Area(Pen pen, List<Point> points) {
            this("", pen, points);
        }
    }

    /** Upright bars of one width, standing on the x axis. */
    record Bars(String name, Pen pen, double width, List<Point> tops) implements Layer {}

    /** A marked point. Its label is left out where it would collide, its last lines first; its hint shows on hovering. */
    record Dot(Point at, Pen pen, Symbol symbol, String label, String hint) implements Layer {}

    /** A text centred on a point, and left out where it would cover another. */
    record Caption(Point at, String text) implements Layer {}

    /** An upright line, labelled above the plot. If it is off the axis, its label stands at that end with an arrow. */
    record Rule(double x, Pen pen, String label) implements Layer {}

    /** A shaded stretch of the x axis that is not allowed. */
    record Shade(Range x, String label) implements Layer {}

    /** The looks of a dot. */
    enum Symbol {
        CLOSED,
        OPEN,
        SQUARE,
        /** Larger: the one point that matters most, or one that can be dragged. */
        LARGE,
        /** Only the label. */
        NONE
    }
}
