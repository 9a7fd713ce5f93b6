package org.lotwise.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Formats numbers for people, with the decimal mark of the system's region. Thread-safe. */
public final class Numbers {
    /** Amounts that differ by less are shown alike, and so are spoken of as equal. */
    public static final double HALF_A_CENT = 0.005;

    private static final String NOT_A_VALUE = "–";
    private static final int PLAIN_DIGITS = 12;

    private Numbers() {}

    /** Whether the system's region writes a half as 0,5. */
    public static boolean usesDecimalComma() {
        return DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                        .getDecimalSeparator()
                == ',';
    }

    /** Two decimals, or three significant digits for an amount that two decimals would show as nothing. */
    public static String money(double value) {
        return value != 0 && Math.abs(value) < HALF_A_CENT && Math.abs(value) > 1e-7
                ? significant(value, 3)
                : fixed(value, 2);
    }

    /** The difference of two amounts as they are shown, so that a reader who subtracts them gets the same. */
    public static double shownDifference(double amount, double other) {
        return BigDecimal.valueOf(amount)
                .setScale(2, RoundingMode.HALF_UP)
                .subtract(BigDecimal.valueOf(other).setScale(2, RoundingMode.HALF_UP))
                .doubleValue();
    }

    /** A unit price: at least two decimals, and up to four more where it has them. */
    public static String price(double value) {
        return Math.abs(value * 100 - Math.rint(value * 100)) < 1e-7
                ? fixed(value, 2)
                : rounded(value, value < 1 ? 6 : 4);
    }

    /** Exactly so many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? written(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : special(value);
    }

    /** At most so many decimals. */
    public static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? written(BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros())
                : special(value);
    }

    /** At most so many significant digits, though the whole part is never cut. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return rounded(value, 0);
        }
        return rounded(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    /** The number as it was entered, without the noise of binary arithmetic. */
    public static String plain(double value) {
        return significant(value, PLAIN_DIGITS);
    }

    /** A fraction as a percentage with exactly so many decimals. */
    public static String percent(double fraction, int decimals) {
        return fixed(fraction * 100, decimals) + "%";
    }

    /** The form of files: a decimal point, no grouping, no exponent, and nothing rounded away. */
    public static String canonical(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String written(BigDecimal value) {
        boolean comma = usesDecimalComma();
        StringBuilder text = new StringBuilder(value.toPlainString());
        int point = text.indexOf(".");
        if (point >= 0 && comma) {
            text.setCharAt(point, ',');
        }
        int firstDigit = value.signum() < 0 ? 1 : 0;
        // Beside a decimal comma a space is the one grouping that nobody can take for a decimal point.
        for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, comma ? '\u00a0' : ',');
        }
        return text.toString();
    }

    private static String special(double value) {
        return value == Double.POSITIVE_INFINITY ? "∞" : NOT_A_VALUE;
    }
}
