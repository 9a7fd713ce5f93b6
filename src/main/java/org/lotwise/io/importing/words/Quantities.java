package org.lotwise.io.importing.words;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.text.WrittenNumber;

/** The ways in which price lists write a range of quantities: "100-249", "100+", "≥ 100", "up to 99". */
public final class Quantities {
    private static final String NUMBER = "(\\d(?:[\\d.,' ]{0,20}\\d)?)";
    private static final String UNIT = "(?: ?(?:pcs|units|stk|stück|pièces|uds|件|个|個|只))?";
    private static final String WORD = "(?<!\\p{L})";
    private static final Pattern BELOW = Pattern.compile("(?iu)(?:<=?|≤|" + WORD
            + "(?:up to|under|below|less than|bis(?: zu)?|unter|jusqu['’][aà]|moins de|hasta|menos de|max\\.?|fino a|t/m|até)|少于|小于|不足|不超过) ?"
            + NUMBER + "|" + NUMBER + UNIT + " ?(?:及?以下|以内|or less)");
    private static final Pattern SHORT_OF =
            Pattern.compile("(?iu)<(?!=)|under|below|less than|unter|moins|menos|少于|小于|不足|(?<!及)以下");
    private static final Pattern ABOVE = Pattern.compile(
            "(?iu)(?:>|" + WORD + "(?:over|above|more than|über|mehr als|plus de|m[aá]s de)|大于|(?<!不)超过) ?" + NUMBER);
    private static final Pattern BETWEEN =
            Pattern.compile("(?iu)(?:" + WORD + "(?:de|von) )?" + NUMBER + " ?(?:[-–—~至到]|to|bis|[aà]) ?" + NUMBER);
    private static final Pattern UPWARD = Pattern.compile("(?iu)" + NUMBER + UNIT
            + " ?(?:\\+|~$|及?以上|起|(?:or|and|&) (?:more|up|above|over)|et plus|et \\+|[oy] m[aá]s|und mehr)|(?:>=|≥|@|"
            + WORD
            + "(?:from|ab|at|min\\.?|[aà] partir de|d[eè]s|desde|vanaf)|满) ?" + NUMBER);
    private static final Pattern SHORTHAND =
            Pattern.compile("(?<![\\d.,])(\\d{1,6}(?:[.,]\\d{1,2})?) ?(?:([kK](?![a-zA-Z])|千(?!克))|万|[wW](?=\\+|以上))");

    private static final Pattern MILLIONS = Pattern.compile("^(\\d{1,2})M(?=\\+?$)");

    private static final String NUMERALS = "一二三四五六七八九";
    private static final Pattern NUMERAL =
            Pattern.compile("(?<![十百千万" + NUMERALS + "])([" + NUMERALS + "])([百千万])(?![" + NUMERALS + "])");

    private Quantities() {}

    /** The text with 2.5K and 1万 written out. */
    public static String inFull(String text) {
        return SHORTHAND
                .matcher(MILLIONS.matcher(inDigits(text)).replaceFirst("$1000000"))
                .replaceAll(match -> new BigDecimal(match.group(1).replace(',', '.'))
                        .movePointRight(match.group(2) == null ? 4 : 3)
                        .toPlainString());
    }

    /** 五千 as 5千. */
    private static String inDigits(String text) {
        return NUMERAL.matcher(text)
                .replaceAll(match ->
                        (NUMERALS.indexOf(match.group(1)) + 1) + (match.group(2).equals("百") ? "00" : match.group(2)));
    }

    /** For a range that gives only its upper end, the first quantity past it. */
    public static Optional<BigDecimal> past(String written) {
        String text = inFull(Normalizer.normalize(written, Normalizer.Form.NFKC));
        Matcher range = BELOW.matcher(text);
        if (BETWEEN.matcher(text).find() || !range.find()) {
            return Optional.empty();
        }
        Start next = new Start("", !SHORT_OF.matcher(range.group()).find(), "");
        return WrittenNumber.of(range.group(1) == null ? range.group(2) : range.group(1))
                .map(number -> next.first(number.value(false).max(number.value(true))));
    }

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
        String text = inFull(Normalizer.normalize(written, Normalizer.Form.NFKC));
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
