package org.lotwise.chart;

import java.util.List;

/**
 * A chart laid out in pixels, with y downwards. Everything is already cut to the plot.
 *
 * @param plotX the pixels between which the x axis runs
 * @param plotY likewise, from the top
 */
public record Drawing(List<Shape> shapes, Range plotX, Range plotY) {
    public static final Drawing EMPTY = new Drawing(List.of(), new Range(0, 1), new Range(0, 1));

    /** Something to draw. */
    public sealed interface Shape {
        /** Its style classes, separated by spaces. */
        String styles();
    }

    /** An open line. */
    public record Stroke(String styles, List<Point> points) implements Shape {}

    /** A filled polygon. */
    public record Fill(String styles, List<Point> points) implements Shape {}

    /** A circle or a square, with a text for hovering. */
    public record Spot(String styles, Point centre, double radius, boolean square, String hint) implements Shape {}

    /** One line of text, placed by the left end of its baseline. */
    public record Words(String styles, Point origin, String text) implements Shape {}
}
