package org.lotwise.text;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lotwise.api.Internal;

/** Reads and writes sets of weekdays: "Mon, Thu", "Mon-Fri", "周一至周五". */
@Internal
public final class Weekdays {
    private static final String CHINESE = "一二三四五六日";
    private static final Pattern RANGE = Pattern.compile("(?i)\\s*(?:[-–—~至到]|\\bto\\b)\\s*");
    private static final Pattern SEPARATOR = Pattern.compile("(?i)(?:[\\s,;/、，；&+.和]|\\band\\b)+|(?<=[一二三四五六日天])(?!-)");

    private Weekdays() {}

    /** Empty if a word is no weekday, or there is none. */
    public static Optional<Set<DayOfWeek>> parse(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : SEPARATOR
                .splitAsStream(RANGE.matcher(text).replaceAll("-"))
                .filter(word -> !word.isEmpty())
                .toList()) {
            List<Optional<DayOfWeek>> ends =
                    Arrays.stream(part.split("-", -1)).map(Weekdays::day).toList();
            if (ends.size() > 2 || ends.contains(Optional.empty())) {
                return Optional.empty();
            }
            DayOfWeek last = ends.get(ends.size() - 1).orElseThrow();
            for (DayOfWeek day = ends.get(0).orElseThrow(); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(days);
    }

    /** The name in files: "Mon". */
    public static String id(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }

    public static String label(DayOfWeek day) {
        return Texts.get("model.weekday." + id(day));
    }

    /** For people. Three or more days in a row are a range. */
    public static String label(Set<DayOfWeek> days) {
        List<DayOfWeek> sorted = days.stream().sorted().toList();
        DayOfWeek last = sorted.get(sorted.size() - 1);
        return sorted.size() > 2 && sorted.get(0).plus(sorted.size() - 1L) == last
                ? label(sorted.get(0)) + "–" + label(last)
                : sorted.stream().map(Weekdays::label).collect(Collectors.joining(", "));
    }

    private static Optional<DayOfWeek> day(String word) {
        String chinese = word.replaceFirst("^(周|星期|礼拜)", "").replace('天', '日');
        if (chinese.length() == 1 && CHINESE.contains(chinese)) {
            return Optional.of(DayOfWeek.of(CHINESE.indexOf(chinese) + 1));
        }
        String upper = word.toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> upper.length() >= 2 && (day.name() + "S").startsWith(upper))
                .findFirst();
    }
}
