package org.lotwise.chart;

/** A point of a chart. In a line, a y of NaN is a gap. */
public record Point(double x, double y) {
    public static final Point GAP = new Point(Double.NaN, Double.NaN);

    boolean isGap() {
        return !Double.isFinite(y);
    }
}
