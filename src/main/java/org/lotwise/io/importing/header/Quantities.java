package org.lotwise.io.importing.header;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which price lists write a range of quantities: "100-249", "100+", "≥ 100", "up to 99". */
public final class Quantities {
    private static final String NUMBER = "(\\d(?:[\\d.,' ]{0,20}\\d)?)";
    private static final String UNIT = "(?: ?(?:pcs|units|件|个))?";
    private static final Pattern BELOW = Pattern.compile("(?i)(?:<=?|≤|\\b(?:up to|under|below|less than|bis)|少于|小于) ?"
            + NUMBER + "|" + NUMBER + UNIT + " ?(?:以下|以内|or less)");
    private static final Pattern ABOVE = Pattern.compile("(?i)(?:>|\\b(?:over|above|more than|über)|大于|超过) ?" + NUMBER);
    private static final Pattern BETWEEN = Pattern.compile("(?i)" + NUMBER + " ?(?:[-–—~至到]|to|bis) ?" + NUMBER);
    private static final Pattern UPWARD = Pattern.compile("(?i)" + NUMBER + UNIT
            + " ?(?:\\+|及?以上|起|(?:or|and|&) (?:more|up|above|over))|(?:>=|≥|@|\\b(?:from|ab|at|min\\.?)|满) ?" + NUMBER);

    private Quantities() {}

    /**
     * The lower end of a range.
     *
     * @param number as it is written
     * @param exclusive whether the range begins just above it
     * @param rest the text around the range
     */
    public record Start(String number, boolean exclusive, String rest) {
        /** The first quantity in the range, given the value of its number. */
        public BigDecimal first(BigDecimal value) {
            return exclusive && value.stripTrailingZeros().scale() <= 0 ? value.add(BigDecimal.ONE) : value;
        }
    }

    public static Optional<Start> startOf(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        for (Pattern form : List.of(BETWEEN, UPWARD, ABOVE, BELOW)) {
            Matcher range = form.matcher(text);
            if (range.find()) {
                String number = range.group(1) == null ? range.group(2) : range.group(1);
                if (form == BETWEEN && digits(number) > digits(range.group(2))) {
                    return Optional.empty();
                }
                String rest = text.substring(0, range.start()) + " " + text.substring(range.end());
                return Optional.of(new Start(form == BELOW ? "0" : number, form == ABOVE, rest.strip()));
            }
        }
        return Optional.empty();
    }

    // Enough to tell "100-249" from a date such as "2026-01".
    private static long digits(String number) {
        return number.chars().filter(Character::isDigit).count();
    }
}
