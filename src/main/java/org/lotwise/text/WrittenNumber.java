package org.lotwise.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person writes it, read both ways: with a decimal point and with a decimal comma. "1.30" has only the
 * first reading, "7,5" only the second, and "1,200" has both, so its context must decide.
 *
 * @param withPoint the value if the decimal mark is a point; null if it cannot be read so
 * @param withComma the value if the decimal mark is a comma; null if it cannot be read so
 * @param currency the currency sign or code that stood beside it, or ""
 * @param percent whether it ended in %; the values are then already divided by 100
 */
public record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String currency, boolean percent) {
    private static final int LONGEST = 64;
    private static final String MONEY = "([A-Z]{0,2}\\p{Sc}|[A-Z]{3}|元|円|zł|Kč|kr\\.?|Fr\\.?|Rs\\.?|Ft)";
    private static final Pattern PARTS = Pattern.compile("([-+]?) ?" + MONEY
            + "? ?([-+]?)([\\d.,](?:[\\d.,' ]*[\\d.,])?)([eE][-+]?\\d{1,3})? ?(%)? ?" + MONEY + "?(-?)");
    /** The dash of "14,-", which stands for no cents and is no minus. */
    private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)[.,][-–—]{1,2}(?!\\d)");

    private static final Pattern POINT_STYLE = style(",", "\\.");
    private static final Pattern COMMA_STYLE = style("\\.", ",");

    /** Reads a text; empty if it is no number either way. */
    public static Optional<WrittenNumber> of(String text) {
        WrittenNumber simple = simple(text);
        if (simple != null) {
            return Optional.of(simple);
        }
        if (text.length() > LONGEST || text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return Optional.empty();
        }
        // NFKC turns full-width digits and the various narrow spaces into plain ones.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('’', '\'')
                .strip();
        plain = NO_CENTS.matcher(plain).replaceFirst("");
        boolean bracketed = plain.startsWith("(") && plain.endsWith(")");
        Matcher parts =
                PARTS.matcher(bracketed ? plain.substring(1, plain.length() - 1).strip() : plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String signs = (bracketed ? "-" : "") + parts.group(1) + parts.group(3) + parts.group(8);
        String currency = Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(7), ""));
        if (signs.length() > 1 || !isCurrency(currency) || (parts.group(2) != null && parts.group(7) != null)) {
            return Optional.empty();
        }
        boolean percent = parts.group(6) != null;
        int shift =
                (parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5).substring(1))) - (percent ? 2 : 0);
        BigDecimal withPoint = read(POINT_STYLE, parts.group(4), signs, shift);
        BigDecimal withComma = read(COMMA_STYLE, parts.group(4), signs, shift);
        return withPoint == null && withComma == null
                ? Optional.empty()
                : Optional.of(new WrittenNumber(withPoint, withComma, currency, percent));
    }

    /** Whether it has two readings that differ. */
    public boolean ambiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** Its only reading, or, where it has two, the one with the given decimal mark. */
    public BigDecimal value(boolean decimalComma) {
        return withComma != null && (decimalComma || withPoint == null) ? withComma : Objects.requireNonNull(withPoint);
    }

    /** Digits with at most one mark, which is nearly every number of a large file; else null. */
    private static @Nullable WrittenNumber simple(String text) {
        int mark = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
        if (mark < 0) {
            return new WrittenNumber(value, value, "", false);
        }
        boolean mayGroup = mark <= 3 && text.length() == mark + 4 && text.charAt(0) != '0';
        BigDecimal grouped = mayGroup ? value.scaleByPowerOfTen(3) : null;
        return text.charAt(mark) == '.'
                ? new WrittenNumber(value, grouped, "", false)
                : new WrittenNumber(grouped, value, "", false);
    }

    // Three capitals may as well be a unit, such as PCS, which must not pass for money.
    private static boolean isCurrency(String sign) {
        if (sign.length() != 3 || !sign.chars().allMatch(c -> c >= 'A' && c <= 'Z') || sign.equals("RMB")) {
            return true;
        }
        try {
            return Currency.getInstance(sign).getDefaultFractionDigits() >= 0;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    // Groups are of three digits after a first group that is not 0; the second form is India's 12,34,567.
    private static Pattern style(String group, String decimal) {
        return Pattern.compile(
                "(\\d*|[1-9]\\d{0,2}([ '" + group + "])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?<=" + group
                        + "\\d{3}))(?:" + decimal + "(\\d*))?");
    }

    private static @Nullable BigDecimal read(Pattern style, String digits, String sign, int shift) {
        Matcher matcher = style.matcher(digits);
        if (!matcher.matches()) {
            return null;
        }
        String whole = matcher.group(1).replaceAll("\\D", "");
        String fraction = Objects.requireNonNullElse(matcher.group(3), "");
        if (whole.isEmpty() && fraction.isEmpty()) {
            return null;
        }
        return new BigDecimal(sign + whole + "." + fraction)
                .scaleByPowerOfTen(shift)
                .stripTrailingZeros();
    }
}
