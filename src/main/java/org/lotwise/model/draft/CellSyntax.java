package org.lotwise.model.draft;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.demand.History;
import org.lotwise.model.InputException;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.Weekdays;
import org.lotwise.text.WrittenDate;

/** How the cells that are neither text, one number nor a choice are written: dates, weekdays, seasons, flags and histories. */
@Internal
public final class CellSyntax {
    private static final int MONTHS = 12;
    private static final int MOST_DATES = 3_660;
    private static final Pattern YES = Pattern.compile("(?iu)true|yes|y|x|1|wahr|ja|是|✓|√");
    private static final Pattern NO = Pattern.compile("(?iu)false|no|n|0|falsch|nein|否");
    private static final Pattern DATE_RANGE = Pattern.compile("(?i)\\s*(?:\\.\\.|[–—~至]|\\sto\\s|\\s-\\s)\\s*");
    private static final Pattern DATE_SEPARATOR =
            Pattern.compile("\\s*[;，；、\\n]\\s*|(?<=[\\d日])(?<!\\p{Alpha} \\d{1,2})\\s*[, ]\\s*(?=\\d)");

    private CellSyntax() {}

    /** Whether this class reads the kind. */
    public static boolean covers(Field.Kind kind) {
        return isList(kind) || kind == Field.Kind.DATE || kind == Field.Kind.FLAG || kind == Field.Kind.HISTORY;
    }

    /** Whether JSON holds the kind as a list. */
    public static boolean isList(Field.Kind kind) {
        return kind == Field.Kind.DATES || kind == Field.Kind.WEEKDAYS || kind == Field.Kind.SEASON;
    }

    /** The text in the form that files hold, if it can be read; else as it is. */
    public static String normalised(Field.Kind kind, String text) {
        return tryParse(kind, text).map(CellSyntax::format).orElse(text);
    }

    /** The text in the user's language, if it can be read; else as it is. */
    public static String shown(Field.Kind kind, String text) {
        return switch (kind) {
            case WEEKDAYS -> Weekdays.parse(text).map(Weekdays::label).orElse(text);
            case FLAG ->
                tryParse(kind, text)
                        .map(value -> Texts.get(value.equals(true) ? "model.yes" : "model.no"))
                        .orElse(text);
            case HISTORY ->
                tryParse(kind, text)
                        .map(History.class::cast)
                        .map(history -> Texts.get(
                                "demand.span", history.from(), history.end().minusDays(1)))
                        .orElse(text);
            default -> text;
        };
    }

    /** The value of a cell that is in the form that files hold, as texts, numbers or a flag; else empty. */
    public static Optional<List<Object>> elements(Field.Kind kind, String cell) {
        return tryParse(kind, cell).filter(value -> format(value).equals(cell)).map(CellSyntax::parts);
    }

    /** A list's elements as one cell. */
    public static String joined(Field.Kind kind, List<String> elements) {
        return String.join(kind == Field.Kind.SEASON ? " " : ", ", elements);
    }

    /**
     * A date.
     *
     * @throws InputException if the text is none, or could be two
     */
    public static LocalDate date(String text) {
        List<LocalDate> readings = WrittenDate.readings(text);
        if (readings.size() != 1) {
            throw new InputException(
                    readings.isEmpty()
                            ? Texts.get("model.notADate", Texts.excerpt(text))
                            : Texts.get("model.ambiguousDate", text, readings.get(0), readings.get(1)));
        }
        return readings.get(0);
    }

    /** The value as a record takes it. Throws {@link InputException} with what is wrong. */
    static Object parse(Field.Kind kind, String text) {
        return switch (kind) {
            case DATE -> date(text);
            case DATES -> dates(text);
            case WEEKDAYS -> Weekdays.parse(text).orElseThrow(() -> fault("model.notWeekdays", text));
            case SEASON -> season(text);
            case FLAG -> flag(text);
            case HISTORY -> HistoryCells.parse(text);
            default -> throw new IllegalArgumentException(kind.name());
        };
    }

    /** What an empty cell without a default stands for. */
    static @Nullable Object none(Field.Kind kind) {
        return kind == Field.Kind.WEEKDAYS ? Set.of() : isList(kind) ? List.of() : null;
    }

    static String format(Object value) {
        List<Object> parts = parts(value);
        boolean numbers = !parts.isEmpty() && parts.get(0) instanceof Double;
        return parts.stream()
                .map(part -> part instanceof Double number ? Numbers.canonical(number) : part.toString())
                .collect(Collectors.joining(numbers ? " " : ", "));
    }

    private static List<Object> parts(Object value) {
        if (value instanceof Set<?> days) {
            return Arrays.stream(DayOfWeek.values())
                    .filter(days::contains)
                    .<Object>map(Weekdays::id)
                    .toList();
        }
        return value instanceof List<?> list ? List.copyOf(list) : List.of(value);
    }

    private static Optional<Object> tryParse(Field.Kind kind, String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parse(kind, text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static List<LocalDate> dates(String text) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (String part : DATE_SEPARATOR
                .splitAsStream(DATE_RANGE.matcher(text).replaceAll("~"))
                .toList()) {
            String[] ends = part.split("~", 2);
            LocalDate first = date(ends[0]);
            LocalDate last = date(ends[ends.length - 1]);
            if (last.isBefore(first) || dates.size() + ChronoUnit.DAYS.between(first, last) >= MOST_DATES) {
                throw new InputException(Texts.get("model.badDateRange", first, last, MOST_DATES));
            }
            first.datesUntil(last.plusDays(1)).forEach(dates::add);
        }
        return List.copyOf(dates);
    }

    private static List<Double> season(String text) {
        // If spaces or semicolons alone give twelve numbers, a comma within one is its decimal mark.
        List<String> words = words(text, ",?[\\s;；，、/]+");
        if (words.size() != MONTHS) {
            words = words(text, "[\\s;；，、/,]+");
        }
        List<Double> weights =
                words.stream().map(word -> Row.parse(word.replace(',', '.'))).toList();
        if (weights.size() != MONTHS
                || !weights.stream().allMatch(weight -> weight >= 0 && weight <= Row.LARGEST)
                || weights.stream().allMatch(weight -> weight == 0)) {
            throw fault("model.notASeason", text);
        }
        return weights;
    }

    private static List<String> words(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static boolean flag(String text) {
        if (!YES.matcher(text).matches() && !NO.matcher(text).matches()) {
            throw fault("model.notAFlag", text);
        }
        return YES.matcher(text).matches();
    }

    private static InputException fault(String key, String text) {
        return new InputException(Texts.get(key, Texts.excerpt(text)));
    }
}
