package org.lotwise.io.importing.values;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.CalendarSpan;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Decides whether a row's prices hold today: by its dates, and by a column that marks it as out of use. */
final class Validity {
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d{1,2}([-/. ])(?:\\d{1,2}|\\p{Alpha}{3})\\2)(\\d\\d)");
    private static final Pattern RANGE = Pattern.compile(
            "(?<=[\\d日]) ?(?:[–—~～至]|\\s(?:-|to|bis|au|al)\\s|(?<=日|[./]\\d{1,4})-(?=\\d{1,4}[./年])) ?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

    /** What systems write for "no date". */
    private static final Pattern UNSET =
            Pattern.compile("[-–—/]+|[0./-]+|0?1[./]0?1[./](?:0001|1753|1900)|(?:0001|1753|1900)-01-01.*|1899-12-3.*");

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private final SheetContext context;
    private final Remarks remarks;
    private final @Nullable Column from;
    private final @Nullable Column to;
    private final @Nullable Column active;
    private final @Nullable Column blocked;

    /** Whether the status tells selling prices from buying prices. */
    private final boolean ofSales;

    private final @Nullable LocalDate day;
    private final Map<String, List<LocalDate>> remembered = new HashMap<>();

    /** A value of {@link Topic#DATES}, or "" while nothing shows whether the day or the month comes first. */
    private final String order;

    private boolean anyHolds;
    private @Nullable String firstOutOfDate;
    private @Nullable LocalDate nextStart;

    Validity(SheetContext context, Layout layout, FirstRows rows, Remarks remarks) {
        this.remarks = remarks;
        this.context = context;
        from = layout.find(Role.VALID_FROM).orElse(null);
        to = layout.find(Role.VALID_TO).orElse(null);
        active = layout.find(Role.ACTIVE).orElse(null);
        ofSales = active != null && rows.any(active, cell -> Vocabulary.mentions("buying", cell.text()));
        blocked = layout.find(Role.BLOCKED).orElse(null);
        String on = context.questions().answer(Topic.PRICES_ON);
        day = on.isEmpty() ? context.today() : on.equals("any") ? null : LocalDate.parse(on);
        String answer = context.questions().answer(Topic.DATES);
        order = answer.isEmpty()
                ? orderShown(
                        Stream.of(from, to).filter(Objects::nonNull).flatMap(column -> rows.filled(column).stream()))
                : answer;
    }

    boolean holds(RawRow row, String item) {
        if ((active != null && isOutOfUse(row.cell(active.index()).text()))
                || (blocked != null
                        && Vocabulary.says("yes", row.cell(blocked.index()).text()))
                || (day != null && remarks.isOver(row, day))) {
            context.note(row, "sheet.notInUse", item);
            return false;
        }
        LocalDate today = day;
        if (today == null || (from == null && to == null)) {
            return true;
        }
        LocalDate end = date(row, true, today::isAfter);
        LocalDate start = date(row, false, today::isBefore);
        boolean expired = end != null && end.isBefore(today);
        LocalDate outside = expired ? end : start != null && start.isAfter(today) ? start : null;
        if (outside == null) {
            anyHolds = true;
            return true;
        }
        context.messages()
                .noteOnRow(
                        context.part().source(),
                        row.number(),
                        expired ? "sheet.expired" : "sheet.notYetValid",
                        () -> List.of(Texts.excerpt(item), outside));
        firstOutOfDate = firstOutOfDate == null ? context.place(row.number()) : firstOutOfDate;
        nextStart = !expired && (nextStart == null || outside.isBefore(nextStart)) ? outside : nextStart;
        return false;
    }

    private boolean isOutOfUse(String status) {
        return Vocabulary.says("no", status) || (ofSales && Vocabulary.mentions("selling", status));
    }

    /** The first day of a row's prices, if it names one. */
    @Nullable
    LocalDate since(RawRow row) {
        return from == null && to == null ? null : date(row, false, any -> true);
    }

    /** A list with no price for today is next month's, or an old one that was picked by mistake. */
    void end() {
        String place = firstOutOfDate;
        if (place != null
                && !anyHolds
                && day != null
                && context.questions().answer(Topic.PRICES_ON).isEmpty()) {
            Stream<Question.Answer> later = Stream.ofNullable(nextStart)
                    .map(start -> Question.Answer.on(
                            Topic.PRICES_ON.id(), start.toString(), Texts.get("ask.prices-on.day", start)));
            Question question = new Question(
                    place,
                    Texts.get("ask.prices-on", day),
                    Stream.concat(
                                    later,
                                    Stream.of(
                                            Topic.PRICES_ON.answer("any"),
                                            Question.Answer.on(
                                                    Topic.PRICES_ON.id(),
                                                    day.toString(),
                                                    Texts.get("ask.prices-on.today"))))
                            .toList(),
                    "");
            context.questions().ask(Topic.PRICES_ON, () -> question);
        }
    }

    /** Of two readings it asks which is meant only if the verdict depends on it. */
    private @Nullable LocalDate date(RawRow row, boolean last, Predicate<LocalDate> verdict) {
        Column own = last ? to : from;
        Column column = own != null ? own : last ? from : to;
        // One cell may hold both ends.
        String[] ends = RANGE.split(context.longText(row, column), 2);
        String text = ends.length == 2 ? ends[last ? 1 : 0] : own == null ? "" : ends[0];
        if (column == null || text.isEmpty() || UNSET.matcher(text).matches()) {
            return null;
        }
        List<LocalDate> readings = remembered.size() > FirstRows.MOST
                ? readings(text)
                : remembered.computeIfAbsent(text, Validity::readings);
        CalendarSpan span = readings.isEmpty()
                ? CalendarSpan.of(Texts.excerpt(text))
                        .filter(its -> its.year() > 0)
                        .orElse(null)
                : null;
        if (span != null) {
            LocalDate begins = LocalDate.of(span.year(), span.month(), 1);
            return last ? begins.plusMonths(span.months()).minusDays(1) : begins;
        }
        if (readings.isEmpty()) {
            if (!Vocabulary.says("open-ended", text) && !FirstRows.isNoOffer(row.cell(column.index()))) {
                context.messages().fault(context.place(row.number(), column), "sheet.badValidity", Texts.excerpt(text));
            }
            return null;
        }
        LocalDate first = readings.get(0);
        LocalDate second = readings.get(readings.size() - 1);
        if (order.isEmpty() && verdict.test(first) != verdict.test(second)) {
            context.questions()
                    .ask(
                            Topic.DATES,
                            () -> new Question(
                                    context.place(row.number(), column),
                                    Texts.get("ask.dates", text),
                                    List.of(
                                            Topic.DATES.answer("day-first", first),
                                            Topic.DATES.answer("month-first", second)),
                                    ""));
        }
        return order.equals("month-first") ? second : first;
    }

    /** Also with a year of two digits, as 20270104, and as a spreadsheet's count of days. */
    static List<LocalDate> readings(String text) {
        if (text.matches("[3-7]\\d{4}|2958465")) {
            return List.of(SERIAL_ZERO.plusDays(Long.parseLong(text)));
        }
        Matcher compact = COMPACT.matcher(text);
        Matcher brief = SHORT_YEAR.matcher(text);
        return WrittenDate.readings(
                compact.matches()
                        ? compact.replaceFirst("$1-$2-$3")
                        : brief.matches()
                                ? brief.group(1) + "20" + brief.group(3)
                                : text.replaceFirst("(?i) \\d{1,2}:[\\d:]+ ?[AP]M$", ""));
    }

    /** The order that the dates with only one reading show, such as 31/12/2027. */
    static String orderShown(Stream<RawCell> cells) {
        Set<String> shown = cells.map(RawCell::text)
                .filter(text -> text.matches("\\d{1,2}[-/]\\d{1,2}[-/]\\d+.*"))
                .map(text -> text.split("[-/]", 3))
                .flatMap(parts -> Integer.parseInt(parts[0]) > 12
                        ? Stream.of("day-first")
                        : Integer.parseInt(parts[1]) > 12 ? Stream.of("month-first") : Stream.<String>empty())
                .collect(Collectors.toSet());
        return shown.size() == 1 ? shown.iterator().next() : "";
    }
}
