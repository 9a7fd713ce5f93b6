package org.lotwise.cost;

import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Converts between the model's years and people's days. */
public final class Days {
    public static final double PER_YEAR = 365;

    private Days() {}

    public static double of(double years) {
        return years * PER_YEAR;
    }

    public static double toYears(double days) {
        return days / PER_YEAR;
    }

    /** A time as "20.3 days". */
    public static String label(double years) {
        return Texts.get("cost.days", Numbers.significant(of(years), 3), Math.rint(of(years) * 100) / 100);
    }
}
