package org.lotwise.io.importing.words;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Row;
import org.lotwise.text.WrittenDate;

/**
 * A month, a quarter or a year of the calendar, as a header or a cell names it.
 *
 * @param year 0 if it is not given
 * @param month its first, from 1
 */
public record CalendarSpan(int year, int month, int months) {
    private static final String YEAR = "((?:19|20)\\d\\d)";
    private static final Pattern YEAR_FIRST =
            Pattern.compile(YEAR + " ?[-/.年M]? ?(0[1-9]|1[0-2]|(?<!\\d)[1-9])(?!\\d)月?份?");
    private static final Pattern YEAR_LAST = Pattern.compile("(0?[1-9]|1[0-2])[-/.]" + YEAR);
    private static final Pattern CHINESE =
            Pattern.compile("(?:(\\d{2,4})年)?(1[0-2]|0?[1-9]|十[一二]?|[一二三四五六七八九])月份?(.*)");
    private static final Pattern QUARTER =
            Pattern.compile("(?i)(?:" + YEAR + "[- /]?)?[QT]([1-4])(?:[- /]" + YEAR + ")?");

    private static final List<String> NUMERALS = List.of("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二");
    private static final int LONGEST = 40;

    /** A header's, where a date stands for its month. */
    public static Optional<CalendarSpan> ofHeader(String text) {
        return text.length() > LONGEST || Row.parse(text) < 1900
                ? Optional.empty()
                : of(text).or(() -> of(withoutDemand(text)))
                        .filter(span -> span.months < 12)
                        .or(() -> WrittenDate.readings(text).stream()
                                .min(Comparator.comparing(LocalDate::getDayOfMonth))
                                .map(date -> new CalendarSpan(date.getYear(), date.getMonthValue(), 1)));
    }

    /** Any but a date, which may have two readings. */
    public static Optional<CalendarSpan> of(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return month(parts.group(1), Integer.parseInt(parts.group(2)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return month(parts.group(2), Integer.parseInt(parts.group(1)));
        }
        if (parts.usePattern(QUARTER).matches()) {
            return Optional.of(new CalendarSpan(
                    year(parts.group(1) == null ? parts.group(3) : parts.group(1)),
                    3 * Integer.parseInt(parts.group(2)) - 2,
                    3));
        }
        if (parts.usePattern(CHINESE).matches() && namesDemand(parts.group(3))) {
            String month = parts.group(2);
            return month(
                    parts.group(1), NUMERALS.contains(month) ? NUMERALS.indexOf(month) + 1 : Integer.parseInt(month));
        }
        return text.matches(YEAR + "年?")
                ? Optional.of(new CalendarSpan(year(text.substring(0, 4)), 1, 12))
                : byName(text);
    }

    public CalendarSpan shifted(int by) {
        int index = index() + by;
        return new CalendarSpan(year == 0 ? 0 : Math.floorDiv(index, 12), Math.floorMod(index, 12) + 1, months);
    }

    /** The number of its first month, counted on from year to year. */
    public int index() {
        return year * 12 + month - 1;
    }

    /** "Jan", "Jan-27", "Forecast März 2027". */
    private static Optional<CalendarSpan> byName(String text) {
        int month = 0;
        String year = null;
        StringBuilder rest = new StringBuilder();
        for (Word word : Word.split(text)) {
            if (word.isMonth() && month == 0) {
                month = WrittenDate.month(word.text());
            } else if (word.text().matches(YEAR) || (month > 0 && word.text().matches("\\d\\d"))) {
                year = word.text();
            } else if (!word.text().matches("\\d\\d?|per")) {
                rest.append(word.text()).append(' ');
            }
        }
        return month > 0 && namesDemand(rest.toString()) ? month(year, month) : Optional.empty();
    }

    /** "Q1 2026" of "Q1 2026 used". */
    private static String withoutDemand(String text) {
        return Stream.of(text.split(" ", -1))
                .filter(word -> !word.matches("\\p{L}{3,}")
                        || !Wording.of(word).has(Sense.DEMAND, Sense.FORECAST, Sense.USE, Sense.SOLD, Sense.PIECES))
                .collect(Collectors.joining(" "));
    }

    private static boolean namesDemand(String rest) {
        return Wording.of(rest)
                .hasOnly(Sense.DEMAND, Sense.FORECAST, Sense.USE, Sense.SOLD, Sense.QUANTITY, Sense.PIECES);
    }

    private static Optional<CalendarSpan> month(@Nullable String year, int month) {
        return Optional.of(new CalendarSpan(year(year), month, 1));
    }

    private static int year(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }
}
