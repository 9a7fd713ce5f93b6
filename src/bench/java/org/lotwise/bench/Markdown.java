package org.lotwise.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** The cells and rows of the benchmarks' tables. */
final class Markdown {
    private Markdown() {}

    static String excess(double cost, double exact) {
        double excess = cost / exact - 1;
        return Math.abs(excess) < 1e-12 ? "0" : digits(100 * excess) + "%";
    }

    static String time(double seconds) {
        return seconds < 1 ? digits(1000 * seconds) + " ms" : digits(seconds) + " s";
    }

    static String digits(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }

    /** Also shows the row at once, as a sign of life. */
    static String row(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |\n";
        System.err.print(row);
        return row;
    }
}
