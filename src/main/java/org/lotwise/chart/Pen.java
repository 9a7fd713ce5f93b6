package org.lotwise.chart;

import java.util.List;

/**
 * How something is drawn. Series differ in dash as well as in colour, so that colour is never the only cue.
 *
 * @param styles the style classes, which the window's and the report's style sheets both define
 */
public record Pen(String styles) {
    public static final Pen PLAIN = new Pen("ink-plain");
    public static final Pen MUTED = new Pen("ink-muted");
    public static final Pen LIMIT = new Pen("ink-limit");
    public static final Pen BEST = new Pen("ink-best");

    static final int COLOURS = 6;
    private static final List<String> DASHES =
            List.of("", " dashed", " dotted", " dash-dot", " long-dash", " dash-dot-dot");

    /** The pen of the series at a position, from 0. */
    public static Pen series(int position) {
        return new Pen(colour(position).styles + DASHES.get((position + position / COLOURS) % DASHES.size()));
    }

    /** That series' colour without its dash. */
    public static Pen colour(int position) {
        return new Pen("ink-" + (position % COLOURS + 1));
    }

    public Pen dashed() {
        return new Pen(styles + " dashed");
    }

    public Pen dotted() {
        return new Pen(styles + " dotted");
    }

    /** For the border of an area. */
    public Pen hairline() {
        return new Pen(styles + " hairline");
    }

    /** For an area that is told by its colour, stronger if it is the chosen one. */
    public Pen region(boolean chosen) {
        return new Pen(styles + (chosen ? " chosen" : " region"));
    }

    public Pen thin() {
        return new Pen(styles + " thin");
    }
}
