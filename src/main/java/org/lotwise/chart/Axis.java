package org.lotwise.chart;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A linear axis.
 *
 * @param leastStep the finest distance between ticks; 1 for a count
 * @param names what stands at 1, 2, … in place of the numbers; empty for numbers
 * @param dayZero the date at 0, if the values are days and are shown as dates
 */
public record Axis(String title, Range range, double leastStep, List<String> names, Optional<LocalDate> dayZero) {
    private static final int WEEK = 7;

    public Axis(String title, Range range, double leastStep, List<String> names) {
        this(title, range, leastStep, names, Optional.empty());
    }

    /** Days counted from a date, with ticks on Mondays unless there is room for every day. */
    public static Axis dated(LocalDate dayZero, Range range) {
        return new Axis("", range, 1, List.of(), Optional.of(dayZero));
    }

    public static Axis named(String title, Range range, List<String> names) {
        return new Axis(title, range, 1, List.copyOf(names));
    }

    public static Axis linear(String title, Range range) {
        return new Axis(title, range, 0, List.of());
    }

    public static Axis counting(String title, double from, double to) {
        return new Axis(title, new Range(from, Math.max(to, from + 1)), 1, List.of());
    }

    /** How far along the axis a value is, from 0 to 1. */
    double fraction(double value) {
        return (value - range.from()) / range.length();
    }

    String label(double tick) {
        if (dayZero.isPresent()) {
            return DateTimeFormatter.ofPattern(
                            Texts.get("chart.dayFormat"),
                            Locale.forLanguageTag(Texts.language().tag()))
                    .format(dayZero.get().plusDays(Math.round(tick)));
        }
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
        double least = range.length() * spacing;
        if (dayZero.isPresent() && least > 1) {
            int monday =
                    DayOfWeek.MONDAY.getValue() - dayZero.get().getDayOfWeek().getValue();
            return every(WEEK * Math.ceil(least / WEEK), Math.floorMod(monday, WEEK));
        }
        return every(Math.max(leastStep, roundStep(least)), 0);
    }

    private List<Double> every(double step, double origin) {
        List<Double> ticks = new ArrayList<>();
        double first = Math.ceil((range.from() - origin) / step - 1e-9);
        for (int i = 0; i < 100 && origin + (first + i) * step <= range.to() + step * 1e-9; i++) {
            ticks.add(origin + (first + i) * step);
        }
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
}
