package org.lotwise.demand;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.api.Internal;
import org.lotwise.demand.History.Mark;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * A history in one cell: {@code 2026-01-05 by 7 days: 31 28 ? 40(9days,counted)}, or {@code 2026-01-01 by month: 120 95}.
 * A question mark is not known, and brackets hold a period's own length and marks.
 */
@Internal
public final class HistoryText {
    /** Stands for calendar months in place of a number of days. */
    public static final int MONTHS = 0;

    private static final Pattern HEAD =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) by (?:(month)|day|([1-9]\\d{0,4}) days):");
    private static final Pattern FIGURE = Pattern.compile("(\\?|-?\\d+(?:\\.\\d+)?)(?:\\(([\\w,]+)\\))?");
    private static final Pattern DAYS = Pattern.compile("(\\d{1,5})days");
    private static final int PLAIN_DIGITS = 15;

    private HistoryText() {}

    /** The length that most periods have, or {@link #MONTHS}. */
    public static int usualDays(History history) {
        Map<Integer, Integer> counts = new HashMap<>();
        int months = 0;
        int usual = history.days(0);
        int most = 0;
        for (int at = 0; at < history.size(); ) {
            int days = history.days(at);
            int run = at;
            for (; at < history.size() && history.days(at) == days; at++) {
                months += days >= 28 && isMonth(history, at) ? 1 : 0;
            }
            int count = counts.merge(days, at - run, Integer::sum);
            if (count > most) {
                most = count;
                usual = days;
            }
        }
        return months >= most ? MONTHS : usual;
    }

    /** Whether a period has the usual length. */
    public static boolean isUsual(History history, int period, int usualDays) {
        return usualDays == MONTHS ? isMonth(history, period) : history.days(period) == usualDays;
    }

    public static String format(History history) {
        int usual = usualDays(history);
        StringBuilder text = new StringBuilder(history.size() * 3 + 32)
                .append(history.from())
                .append(usual == MONTHS ? " by month:" : usual == 1 ? " by day:" : " by " + usual + " days:");
        for (int at = 0; at < history.size(); at++) {
            double used = history.used(at);
            text.append(' ');
            if (used == (long) used) {
                text.append((long) used);
            } else {
                text.append(Double.isNaN(used) ? "?" : Numbers.canonical(used));
            }
            if (!isUsual(history, at, usual) || !history.marks(at).isEmpty()) {
                List<String> notes = new ArrayList<>();
                if (!isUsual(history, at, usual)) {
                    notes.add(history.days(at) + "days");
                }
                history.marks(at).stream().sorted().map(Mark::id).forEach(notes::add);
                text.append('(').append(String.join(",", notes)).append(')');
            }
        }
        return text.toString();
    }

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public static History parse(String text) {
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            throw fault(text);
        }
        LocalDate from;
        try {
            from = LocalDate.parse(head.group(1));
        } catch (DateTimeException e) {
            throw fault(head.group(1));
        }
        int usual = head.group(2) != null ? MONTHS : head.group(3) == null ? 1 : Integer.parseInt(head.group(3));
        double[] used = new double[Math.min(History.MOST_DAYS, text.length() / 2)];
        Map<Integer, Integer> ownDays = new HashMap<>();
        Map<Integer, Set<Mark>> marks = new HashMap<>();
        int count = 0;
        for (int at = head.end(), end; at < text.length(); at = end + 1) {
            end = text.indexOf(' ', at);
            end = end < 0 ? text.length() : end;
            if (end == at) {
                continue;
            }
            if (count == used.length) {
                throw new IllegalArgumentException(Texts.get("demand.tooLong", History.MOST_DAYS));
            }
            used[count] = plainNumber(text, at, end);
            if (Double.isNaN(used[count])) {
                Matcher figure = FIGURE.matcher(text).region(at, end);
                if (!figure.matches()) {
                    throw fault(text.substring(at, end));
                }
                used[count] = figure.group(1).equals("?") ? Double.NaN : Double.parseDouble(figure.group(1)) + 0.0;
                for (String note : figure.group(2) == null
                        ? new String[0]
                        : figure.group(2).split(",", -1)) {
                    Matcher length = DAYS.matcher(note);
                    if (length.matches()) {
                        ownDays.put(count, Integer.valueOf(length.group(1)));
                    } else {
                        marks.computeIfAbsent(count, absent -> EnumSet.noneOf(Mark.class))
                                .add(mark(note));
                    }
                }
            }
            count++;
        }
        return history(from, usual, Arrays.copyOf(used, count), ownDays, marks);
    }

    /** A history as files give it: periods of a usual length, and by their place those with their own, or with marks. */
    public static History history(
            LocalDate from,
            int usualDays,
            double[] used,
            Map<Integer, Integer> ownDays,
            Map<Integer, Set<Mark>> marks) {
        int[] days = new int[used.length];
        Arrays.fill(days, usualDays);
        ownDays.forEach((at, own) -> days[at] = own);
        LocalDate day = from;
        for (int at = 0; usualDays == MONTHS && at < days.length; at++) {
            days[at] = ownDays.getOrDefault(at, day.lengthOfMonth() - day.getDayOfMonth() + 1);
            day = day.plusDays(days[at]);
        }
        return History.ofLengths(from, days, used, marks);
    }

    private static Mark mark(String note) {
        return Arrays.stream(Mark.values())
                .filter(mark -> mark.id().equals(note))
                .findFirst()
                .orElseThrow(() -> fault(note));
    }

    /** The quick way for the millions of short figures in a large file; NaN for any other text. */
    private static double plainNumber(String text, int from, int end) {
        long digits = 0;
        double scale = 0;
        if (end - from > PLAIN_DIGITS) {
            return Double.NaN;
        }
        for (int at = from; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == '.' && scale == 0 && at > from && at < end - 1) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        // Both are exact, so the quotient is rounded as Double.parseDouble would round it.
        return scale == 0 ? digits : digits / scale;
    }

    private static boolean isMonth(History history, int period) {
        LocalDate from = LocalDate.ofEpochDay(history.startDay(period));
        return from.getDayOfMonth() == 1 && from.lengthOfMonth() == history.days(period);
    }

    private static IllegalArgumentException fault(String part) {
        return new IllegalArgumentException(Texts.get("demand.notAHistory", Texts.excerpt(part)));
    }
}
