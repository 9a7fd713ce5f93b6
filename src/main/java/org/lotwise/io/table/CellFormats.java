package org.lotwise.io.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CurrencySigns;
import org.lotwise.text.Numbers;

/** What a workbook's number formats say about a number: that it is a date, a percentage, money or a code. */
final class CellFormats {
    /** As many as Excel allows. */
    private static final int MOST_STYLES = 65_536;

    private static final int LONGEST_CODE = 255;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern MONEY =
            Pattern.compile("\\[\\$([^]-]+)[^]]*]|\\[[^]]*]|[_*].|\"\\s*([A-Z]{3})\\s*\"|([\\p{Sc}元])");
    private static final Pattern SCALED = Pattern.compile("[0#],+(?![0#,])");
    private static final Pattern SHOWN = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|[;/\\p{IsHan}]");
    private static final Format GENERAL = new Format(RawCell.Kind.NUMBER, "", "", "");

    private final Map<String, String> codes = new HashMap<>(Map.of("9", "0%", "10", "0.00%"));
    private final List<Format> styles = new ArrayList<>();
    private final LocalDate dayZero;

    /** A number format; the mask is that of a code with leading zeros, such as 00-000, or "". */
    private record Format(RawCell.Kind kind, String currency, String mask, String unit) {}

    /** Workbooks from older Macs count their days from 1904. */
    CellFormats(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Takes an element of the styles part. */
    void read(XmlCursor xml) throws XMLStreamException {
        if (xml.name().equals("numFmts") || xml.name().equals("cellXfs")) {
            for (int outer = xml.depth(); xml.nextInside(outer); ) {
                String id = xml.attribute("numFmtId");
                if (xml.name().equals("numFmt") && codes.size() < MOST_STYLES) {
                    String code = xml.attribute("formatCode");
                    codes.put(id, code.substring(0, Math.min(code.length(), LONGEST_CODE)));
                } else if (xml.name().equals("xf") && styles.size() < MOST_STYLES) {
                    styles.add(format(id));
                }
            }
        }
    }

    /** The cell for a stored number. */
    RawCell cell(String stored, int style) {
        Format format = style >= 0 && style < styles.size() ? styles.get(style) : GENERAL;
        String text = stored.endsWith(".0") ? stored.substring(0, stored.length() - 2) : stored;
        if (!isShort(text, 1)) {
            double value = Row.parse(stored.strip());
            if (!Double.isFinite(value)) {
                return RawCell.text(stored);
            }
            // Excel stores 13.2 as 13.199999999999999.
            text = Numbers.canonical(value);
        }
        if (format.kind() == RawCell.Kind.DATE) {
            long day = (long) Math.max(0, Math.min(Row.parse(text), 3e6));
            text = dayZero.plusDays(day).toString();
        } else if (!format.mask().isEmpty() && isShort(text, 0)) {
            return RawCell.text(masked(text, format.mask()));
        }
        return new RawCell(text, format.kind(), format.currency(), format.unit());
    }

    private Format format(String id) {
        String code = codes.get(id);
        if (code == null) {
            return BUILT_IN_DATE.matcher(id).matches() ? new Format(RawCell.Kind.DATE, "", "", "") : GENERAL;
        }
        String bare = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (!bare.matches(".*(general|standard|g/|[#?]).*") && bare.matches(".*[ymdhs].*")) {
            return new Format(RawCell.Kind.DATE, "", "", "");
        }
        String currency = MONEY.matcher(code)
                .results()
                .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
                .filter(sign -> sign != null && CurrencySigns.isKnown(sign))
                .findFirst()
                .orElse("");
        String mask = code.replaceAll("[\\\\\"]", "");
        return new Format(
                bare.contains("%") ? RawCell.Kind.PERCENT : RawCell.Kind.NUMBER,
                currency,
                currency.isEmpty() && mask.matches("[A-Z-]*0[0-]*0") ? mask : "",
                unit(code, bare));
    }

    /** The words that a format shows with a positive number. A comma after the digits shows it in thousands, and its "k" is then no unit. */
    private static String unit(String code, String bare) {
        if (SCALED.matcher(bare).find()) {
            return "";
        }
        return SHOWN.matcher(code)
                .results()
                .map(MatchResult::group)
                .takeWhile(part -> !part.equals(";"))
                .filter(part -> !part.matches("[\\[_*].*"))
                .map(part -> part.startsWith("\\") ? part.substring(1) : part.replace("\"", ""))
                .collect(Collectors.joining())
                .strip();
    }

    /** Whether it is a few digits, which a double holds exactly, with at most so many points among them. */
    private static boolean isShort(String text, int mostPoints) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean point = text.charAt(i) == '.' && i > 0 && ++points <= mostPoints;
            if (!point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= EXACT_DIGITS;
    }

    private static String masked(String digits, String mask) {
        StringBuilder text = new StringBuilder(mask);
        int left = digits.length();
        for (int at = mask.length() - 1; at >= 0 && left > 0; at--) {
            if (mask.charAt(at) == '0') {
                text.setCharAt(at, digits.charAt(--left));
            }
        }
        return text.insert(mask.indexOf('0'), digits, 0, left).toString();
    }
}
