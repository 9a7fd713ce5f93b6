package org.lotwise.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A stretch of an axis. */
public record Range(double from, double to) {
    /** The least range that holds the finite values, widened on both sides by a fraction of its length. */
    public static Range around(DoubleStream values, double margin) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        double length = all.getMax() - all.getMin();
        double extra = length > size * 1e-11 ? length * margin : size > 0 ? size / 100 : 1;
        return new Range(all.getMin() - extra, all.getMax() + extra);
    }

    public double length() {
        return to - from;
    }

    public boolean contains(double value) {
        return value >= from && value <= to;
    }

    public double clamp(double value) {
        return Math.max(from, Math.min(to, value));
    }

    /** The value a fraction of the way along. */
    public double at(double fraction) {
        return from + fraction * length();
    }
}
