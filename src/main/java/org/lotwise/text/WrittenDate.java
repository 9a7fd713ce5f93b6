package org.lotwise.text;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.api.Internal;

/** Reads dates as people write them. 01/02/2027 is two different days in two regions, so it has two readings. */
@Internal
public final class WrittenDate {
    private static final int LONGEST = 60;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    /** A weekday before the date, a time after it, and the small words in "3rd of May" and "3 de mayo". */
    private static final Pattern EXTRAS = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? "
            + "|^(?:mo|di|mi|do|fr|sa|so)\\.?,? "
            + "|(?:t|,? )\\d{1,2}:\\d\\d(?::[\\d.]+)? ?(?:[ap]m)? ?(?:z|utc|gmt|[-+]\\d\\d:?\\d\\d)?$"
            + "|(?<=\\d)(?:st|nd|rd|th|er)\\b| (?:of|de)(?= )");

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})[日号]?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|2\\d)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
    private static final Pattern DAY_MONTH = Pattern.compile("(\\d{1,2})[-./ ]*([a-z]{3,10})[-.,/ ]+(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_DAY = Pattern.compile("([a-z]{3,10})[-. ]+(\\d{1,2})[-, ]+(\\d{4})");
    private static final Pattern YEARLESS_NUMBERS = Pattern.compile("\\d{1,2}(?:/\\d{1,2}|\\.\\d{1,2}\\.)");

    /** Spreadsheets count their days wrongly until March of this year. */
    private static final int FIRST_YEAR = 1900;

    /** Enough years to reach a 29 February. */
    private static final int LEAP_CYCLE = 4;

    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        List<String> names = """
                jan january januar janv janvier ene enero
                feb february februar fev fevr fevrier febrero
                mar march marz mrz maerz mars marzo
                apr april avr avril abr abril
                may mai mayo
                jun june juni juin junio
                jul july juli juil juillet julio
                aug august aout ago agosto
                sep sept september septembre septiembre
                oct october okt oktober octobre octubre
                nov november novembre noviembre
                dec december dez dezember decembre dic diciembre
                """.lines().toList();
        for (int month = 1; month <= names.size(); month++) {
            for (String name : names.get(month - 1).split(" ", -1)) {
                MONTHS.put(name, month);
            }
        }
    }

    private WrittenDate() {}

    /** The days that a text can mean: none, one, or two with the day-first reading first. */
    public static List<LocalDate> readings(String written) {
        String text = plain(written);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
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

    /** Likewise, but a date without a year, such as "25 Dec", is the first such day from a given one on. */
    public static List<LocalDate> onOrAfter(String written, LocalDate first) {
        return near(written, first, 1);
    }

    /** Likewise, but it is the last such day up to a given one. */
    public static List<LocalDate> onOrBefore(String written, LocalDate last) {
        return near(written, last, -1);
    }

    /** The only day that a text with the year first can mean; empty for any other text. */
    public static Optional<LocalDate> yearFirst(String written) {
        return YEAR_FIRST.matcher(written.strip()).matches()
                ? readings(written).stream().findFirst()
                : Optional.empty();
    }

    /** The date in a cell, which is 2027-01-04 unless the file was written by hand; empty if it has no one reading. */
    public static Optional<LocalDate> parse(String cell) {
        try {
            return Optional.of(LocalDate.parse(cell));
        } catch (DateTimeParseException e) {
            List<LocalDate> readings = cell.isEmpty() ? List.of() : readings(cell);
            return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
        }
    }

    /** The number of the month that a word in lower case and without accents names; 0 if it names none. */
    public static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    /** A date with its weekday, year first: "Mon 2027-01-04". */
    public static String withWeekday(LocalDate date) {
        return Texts.get("model.dayAndDate", Weekdays.label(date.getDayOfWeek()), date);
    }

    private static List<LocalDate> near(String written, LocalDate day, int direction) {
        List<LocalDate> dated = readings(written);
        if (!dated.isEmpty()) {
            return dated;
        }
        String text = plain(written);
        List<List<LocalDate>> years = IntStream.rangeClosed(0, LEAP_CYCLE)
                .mapToObj(step -> readings(inYear(text, day.getYear() + direction * step)))
                .toList();
        int count = years.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, count)
                .boxed()
                .flatMap(reading -> years.stream()
                        .filter(readings -> readings.size() == count)
                        .map(readings -> readings.get(reading))
                        .filter(date -> direction * date.compareTo(day) >= 0)
                        .limit(1))
                .toList();
    }

    private static String inYear(String text, int year) {
        if (YEARLESS_NUMBERS.matcher(text).matches()) {
            return text + (text.endsWith(".") ? "" : "/") + year;
        }
        return text.contains("月") ? year + "年" + text : text + " " + year;
    }

    private static String plain(String written) {
        if (written.length() > LONGEST) {
            return "";
        }
        String text = ACCENTS.matcher(Normalizer.normalize(written, Normalizer.Form.NFKD))
                .replaceAll("");
        return EXTRAS.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static Stream<LocalDate> date(String year, int month, String day) {
        try {
            int century = year.length() == 2 ? 2000 : 0;
            return Stream.of(LocalDate.of(century + Integer.parseInt(year), month, Integer.parseInt(day)))
                    .filter(date -> date.getYear() > FIRST_YEAR);
        } catch (DateTimeException e) {
            return Stream.empty();
        }
    }
}
