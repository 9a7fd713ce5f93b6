package org.lotwise.io.importing.words;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.text.WrittenDate;

/** The day or the week that a header or a cell names: "w/c 2 Nov 2026", "KW 45", "2026-11-02 08:14". */
public final class WrittenPeriod {
    private static final Pattern WEEK_NUMBER = Pattern.compile(
            "(?iu)(?:(\\d{4})[-/ ]?)?(?:w|wk|week|cw|kw|woche|sem|semaine|semana|第)[ .]?(\\d{1,2})周?(?:[-/, ]+(\\d{4}))?");
    private static final Pattern WEEK_OF = Pattern.compile(
            "(?iu)(?:w/?[ce]|wk|week(?: (?:of|commencing|beginning|starting|ending))?|woche (?:ab|vom)|semaine du|semana del)[ .:]+(.{3,})");
    private static final Pattern WEEK_END = Pattern.compile("(?i)\\bw/?e\\b|ending");

    private WrittenPeriod() {}

    /** A week of the calendar; its year is 0 if it is not given. */
    public record Week(int year, int number) {}

    public static Optional<Week> week(String text) {
        Matcher parts = WEEK_NUMBER.matcher(text.matches("\\d{1,2}周") ? "第" + text : text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String year = parts.group(1) == null ? parts.group(3) : parts.group(1);
        return Optional.of(new Week(year == null ? 0 : Integer.parseInt(year), Integer.parseInt(parts.group(2))))
                .filter(week -> week.number() >= 1 && week.number() <= 53);
    }

    /** Whether it names a week, by its number or by a day. */
    public static boolean isWeek(String text) {
        return week(text).isPresent()
                || (WEEK_OF.matcher(text).matches()
                        && !days(text, LocalDate.EPOCH).isEmpty());
    }

    /** Whether a week is named by its last day. */
    public static boolean isByLastDay(String text) {
        return WEEK_END.matcher(text).find();
    }

    /** The days that it can mean. One without a year is the last such day. */
    public static List<LocalDate> days(String text, LocalDate today) {
        Matcher week = WEEK_OF.matcher(text);
        // "Jan-27" is a month, and no day.
        return week.matches()
                ? WrittenDate.onOrBefore(week.group(1), today)
                : text.matches("\\p{L}+[-']\\d\\d") ? List.of() : WrittenDate.onOrBefore(text, today);
    }
}
