package org.lotwise.text;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lotwise.api.Internal;

/** Reads dates as people write them. 01/02/2027 is two different days in two regions, so it has two readings. */
@Internal
public final class WrittenDate {
    private static final String TIME = "(?:[T ]\\d{1,2}:\\d\\d(?::[\\d.]+)?Z?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})" + TIME);
    private static final Pattern DAY_MONTH = Pattern.compile("(\\d{1,2})[-. ]+(\\p{Alpha}{3,9})[-., ]+(\\d{4})");
    private static final Pattern MONTH_DAY = Pattern.compile("(\\p{Alpha}{3,9})[. ]+(\\d{1,2})[, ]+(\\d{4})");

    /** Spreadsheets count their days wrongly until March of this year. */
    private static final int FIRST_YEAR = 1900;

    private WrittenDate() {}

    /** The days that a text can mean: none, one, or two with the day-first reading first. */
    public static List<LocalDate> readings(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return date(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3))
                    .toList();
        }
        if (parts.usePattern(DAY_MONTH).matches()) {
            return date(parts.group(3), month(parts.group(2)), parts.group(1)).toList();
        }
        if (parts.usePattern(MONTH_DAY).matches()) {
            return date(parts.group(3), month(parts.group(1)), parts.group(2)).toList();
        }
        if (!parts.usePattern(YEAR_LAST).matches()) {
            return List.of();
        }
        Stream<LocalDate> dayFirst = date(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1));
        // No region writes the month first with points.
        return parts.group(2).equals(".")
                ? dayFirst.toList()
                : Stream.concat(dayFirst, date(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3)))
                        .distinct()
                        .toList();
    }

    /** A date with its weekday, year first: "Mon 2027-01-04". */
    public static String withWeekday(LocalDate date) {
        return Texts.get("model.dayAndDate", Weekdays.label(date.getDayOfWeek()), date);
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Stream<LocalDate> date(String year, int month, String day) {
        try {
            return Stream.of(LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day)))
                    .filter(date -> date.getYear() > FIRST_YEAR);
        } catch (DateTimeException e) {
            return Stream.empty();
        }
    }

    /** A date as a cell holds it, 2027-01-04; empty for anything else. */
    public static Optional<LocalDate> parse(String cell) {
        try {
            return Optional.of(LocalDate.parse(cell));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
