package org.lotwise.io.importing.values;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Whether 01/02/2027 has its day or its month first. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    private static final Pattern NUMBERS = Pattern.compile("(?<![\\d/-])(\\d{1,2})[-/](\\d{1,2})(?!\\d)");
    private static final int LONGEST_DATE = 4;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** The one that the user has named, or that some dates show. */
    public static Optional<DateOrder> of(SheetContext context, Stream<String> texts) {
        return context.questions().answer(Topic.DATES, "", DateOrder.class).or(() -> shownBy(texts));
    }

    /** The one that dates with only one reading show, such as 31/12/2027. */
    public static Optional<DateOrder> shownBy(Stream<String> texts) {
        List<DateOrder> shown = texts.map(NUMBERS::matcher)
                .filter(Matcher::find)
                .flatMap(parts -> Integer.parseInt(parts.group(1)) > 12
                        ? Stream.of(DAY_FIRST)
                        : Integer.parseInt(parts.group(2)) > 12 ? Stream.of(MONTH_FIRST) : Stream.<DateOrder>empty())
                .distinct()
                .toList();
        return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
    }

    /** The readings of a cell that is known to hold a date, which may be a spreadsheet's count of days. */
    public static List<LocalDate> readings(String text) {
        return text.matches("[3-7]\\d{4}|2958465")
                ? List.of(SERIAL_ZERO.plusDays(Long.parseLong(text)))
                : WrittenDate.readings(text);
    }

    /** The readings of each date in a title. */
    public static List<List<LocalDate>> datesIn(String title) {
        List<String> words = List.of(Texts.excerpt(title).split("[\\s:()–至~]+", -1));
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(first -> IntStream.rangeClosed(first + 1, Math.min(words.size(), first + LONGEST_DATE))
                        .mapToObj(end -> WrittenDate.readings(String.join(" ", words.subList(first, end)))))
                .filter(readings -> !readings.isEmpty())
                .distinct()
                .toList();
    }

    public static void ask(SheetContext context, String place, String text, List<LocalDate> readings) {
        context.questions()
                .ask(
                        Topic.DATES,
                        () -> new Question(
                                place,
                                Texts.get("ask.dates", Texts.excerpt(text)),
                                Stream.of(values())
                                        .map(order -> Topic.DATES.answer(order, order.pick(readings)))
                                        .toList(),
                                ""));
    }

    public LocalDate pick(List<LocalDate> readings) {
        return readings.get(this == DAY_FIRST ? 0 : readings.size() - 1);
    }
}
