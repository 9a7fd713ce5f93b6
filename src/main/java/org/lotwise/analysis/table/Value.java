package org.lotwise.analysis.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.text.Numbers;

/**
 * A cell of a result table.
 *
 * @param text as people read it
 * @param data as a spreadsheet gets it: a String, a Double or a LocalDate
 * @param marked whether it stands out, as a difference or a warning
 */
public record Value(String text, Object data, boolean marked) {
    public static final Value EMPTY = of("");

    public static Value of(String text) {
        return new Value(text, text, false);
    }

    public static Value of(LocalDate date) {
        return new Value(date.toString(), date, false);
    }

    public static Value money(double value) {
        return number(Numbers.money(value), value);
    }

    public static Value price(double value) {
        return number(Numbers.price(value), value);
    }

    public static Value plain(double value) {
        return number(Numbers.plain(value), value);
    }

    /** So many decimals, or more where the value would otherwise show as 0. */
    public static Value fixed(double value, int decimals) {
        return number(
                Math.abs(value) > 1e-7 && Math.abs(value) < Math.pow(10, -decimals)
                        ? Numbers.significant(value, 2)
                        : Numbers.fixed(value, decimals),
                value);
    }

    /** A time in years, shown in days; a dash for null. */
    public static Value days(@Nullable Double years) {
        return years == null ? new Value("–", "", false) : fixed(Days.of(years), 1);
    }

    public Value markedIf(boolean standsOut) {
        return new Value(text, data, standsOut);
    }

    private static Value number(String text, double value) {
        return new Value(text, Double.isFinite(value) ? Double.valueOf(value) : "", false);
    }
}
