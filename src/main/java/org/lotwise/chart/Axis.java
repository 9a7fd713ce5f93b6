package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.text.Numbers;

/**
 * An axis. A stretched one is linear within a unit of its centre and logarithmic beyond, so that a run's last small
 * gains show beside its first large ones.
 *
 * @param unit 0 for a linear axis
 * @param leastStep the finest distance between ticks; 1 for a count
 * @param names what stands at 1, 2, … in place of the numbers; empty for numbers
 */
public record Axis(String title, Range range, double centre, double unit, double leastStep, List<String> names) {
    public Axis(String title, Range range, double centre, double unit, double leastStep) {
        this(title, range, centre, unit, leastStep, List.of());
    }

    public static Axis named(String title, Range range, List<String> names) {
        return new Axis(title, range, 0, 0, 1, List.copyOf(names));
    }

    public static Axis linear(String title, Range range) {
        return new Axis(title, range, 0, 0, 0);
    }

    public static Axis counting(String title, double from, double to) {
        return new Axis(title, new Range(from, Math.max(to, from + 1)), 0, 0, 1);
    }

    public static Axis stretched(String title, Range range, double centre, double unit) {
        return new Axis(title, range, centre, unit, 0);
    }

    /** How far along the axis a value is, from 0 to 1. */
    double fraction(double value) {
        return (warp(value) - warp(range.from())) / (warp(range.to()) - warp(range.from()));
    }

    String label(double tick) {
        return names.isEmpty() ? Numbers.plain(tick) : names.get((int) tick - 1);
    }

    /** Round values that lie at least a fraction of the axis apart. */
    List<Double> ticks(double spacing) {
        if (!names.isEmpty()) {
            return IntStream.rangeClosed(1, names.size())
                    .asDoubleStream()
                    .boxed()
                    .toList();
        }
        List<Double> ticks = new ArrayList<>();
        if (unit == 0) {
            double step = Math.max(leastStep, roundStep(range.length() * spacing));
            double first = Math.ceil(range.from() / step - 1e-9);
            for (int i = 0; i < 100 && (first + i) * step <= range.to() + step * 1e-9; i++) {
                ticks.add((first + i) * step);
            }
            return ticks;
        }
        double grain = Math.pow(10, Math.floor(Math.log10(unit)) - 1);
        ticks.add(Math.rint(centre / grain) * grain);
        for (double decade = grain * 10; decade < range.length(); decade *= 10) {
            for (double away : new double[] {decade, -decade, 3 * decade, -3 * decade}) {
                double tick = Math.rint((centre + away) / decade) * decade;
                if (range.contains(tick)
                        && ticks.stream().allMatch(other -> Math.abs(fraction(other) - fraction(tick)) >= spacing)) {
                    ticks.add(tick);
                }
            }
        }
        ticks.removeIf(tick -> !range.contains(tick));
        return ticks;
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least the given size. */
    public static double roundStep(double atLeast) {
        double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= atLeast)
                .findFirst()
                .orElse(10 * power);
    }

    private double warp(double value) {
        return unit == 0 ? value : Math.signum(value - centre) * Math.log1p(Math.abs(value - centre) / unit);
    }
}
