package org.lotwise.io.importing.rows;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.values.DateOrder;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.importing.words.WrittenPeriod;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** The periods of one table. They are read together, since only together do they show their order, their length and their year. */
final class Periods {
    private static final Pattern TIME_OF_DAY = Pattern.compile("[T, ]+\\d{1,2}:\\d\\d");

    /** Where periods that are only numbered are put, to be counted. */
    private static final int NO_YEAR = 2001;

    private final SheetContext context;
    private final Column column;
    private final Map<Written, Integer> numbers = new LinkedHashMap<>();
    private final List<Supplier<String>> places = new ArrayList<>();
    private boolean dated = true;

    /** The year is that of a column beside it, or 0. */
    private record Written(String text, int year) {}

    /** A day, a week, a month, a quarter or a year, from its first day. */
    record Period(LocalDate from, CalendarUnit length) {
        LocalDate end() {
            return length.days() < CalendarUnit.MONTH.days()
                    ? from.plusDays((long) length.days())
                    : from.plusMonths((long) (12 / length.inAYear()));
        }
    }

    /** The column is the one of the periods, or the first of those whose headers they are. */
    Periods(SheetContext context, Column column) {
        this.context = context;
        this.column = column;
    }

    /** The number under which a period will be found. */
    int number(String text, int year, Supplier<String> place) {
        Matcher time = TIME_OF_DAY.matcher(text);
        String day = text.indexOf(':') >= 0 && time.find() ? text.substring(0, time.start()) : text;
        return numbers.computeIfAbsent(
                new Written(day.length() > Wording.LONGEST ? Texts.excerpt(day) : day, year), absent -> {
                    places.add(place);
                    return places.size() - 1;
                });
    }

    /** Whether they have a place in the calendar, which "Week 1" and "Month 1" have not. Known once they have been read. */
    boolean areDated() {
        return dated;
    }

    /** All the periods by their numbers; none if one of them cannot be read, which is a fault. */
    List<Period> read() {
        List<Written> all = List.copyOf(numbers.keySet());
        List<List<Period>> tries = Stream.<Function<List<Written>, List<Period>>>of(
                        this::weeks, this::months, this::days)
                .map(reader -> reader.apply(all))
                .filter(periods -> periods.size() == all.size())
                .limit(1)
                .toList();
        if (tries.isEmpty()) {
            int bad = IntStream.range(0, all.size())
                    .filter(i -> readings(all.get(i)).isEmpty()
                            && span(all.get(i)).isEmpty()
                            && week(all.get(i)).isEmpty())
                    .findFirst()
                    .orElse(all.size() - 1);
            context.messages()
                    .fault(
                            places.get(bad).get(),
                            "sheet.badPeriod",
                            Texts.excerpt(all.get(bad).text()));
        }
        return tries.isEmpty() ? List.of() : tries.get(0);
    }

    private List<Period> weeks(List<Written> all) {
        List<WrittenPeriod.Week> weeks =
                all.stream().flatMap(written -> week(written).stream()).toList();
        if (weeks.size() < all.size()) {
            return List.of();
        }
        dated = weeks.stream().anyMatch(week -> week.year() > 0)
                || weeks.stream().noneMatch(week -> week.number() == 1)
                || weeks.stream().anyMatch(week -> week.number() > 26);
        return inYears(
                weeks.stream().map(WrittenPeriod.Week::year).toList(),
                weeks.stream().map(WrittenPeriod.Week::number).toList(),
                53,
                (at, year) -> new Period(
                        LocalDate.of(year, 1, 4)
                                .with(DayOfWeek.MONDAY)
                                .plusWeeks(weeks.get(at).number() - 1L),
                        CalendarUnit.WEEK));
    }

    private List<Period> months(List<Written> all) {
        List<CalendarSpan> spans =
                all.stream().flatMap(written -> span(written).stream()).toList();
        IntSummaryStatistics range =
                spans.stream().mapToInt(CalendarSpan::index).summaryStatistics();
        // "2 Nov" and "9 Nov" are days, and so are "Nov 16" and "Nov 23", which would be years apart as months.
        boolean days = all.stream().allMatch(written -> !readings(written).isEmpty())
                && (spans.stream().anyMatch(span -> span.year() == 0)
                        || range.getMax() - range.getMin() > 2 * spans.size() + 6);
        if (spans.size() < all.size() || days) {
            return List.of();
        }
        dated = all.stream()
                .noneMatch(written -> written.text().matches("(?i)m\\D*\\d{1,2}")
                        && CalendarSpan.of(written.text()).isEmpty());
        return inYears(
                spans.stream().map(CalendarSpan::year).toList(),
                spans.stream().map(CalendarSpan::month).toList(),
                12,
                (at, year) -> new Period(
                        LocalDate.of(year, spans.get(at).month(), 1),
                        switch (spans.get(at).months()) {
                            case 1 -> CalendarUnit.MONTH;
                            case 3 -> CalendarUnit.QUARTER;
                            default -> CalendarUnit.YEAR;
                        }));
    }

    /** Periods without a year are the latest such run that has ended. It begins after the longest gap in the cycle. */
    private List<Period> inYears(
            List<Integer> years, List<Integer> numbers, int cycle, BiFunction<Integer, Integer, Period> period) {
        List<Integer> distinct = numbers.stream().distinct().toList();
        int first = distinct.stream()
                .max(Comparator.comparingInt(number -> distinct.stream()
                        .mapToInt(other -> Math.floorMod(number - other - 1, cycle))
                        .min()
                        .orElse(0)))
                .orElse(1);
        IntFunction<List<Period>> startingIn = year -> IntStream.range(0, numbers.size())
                .mapToObj(at ->
                        period.apply(at, years.get(at) > 0 ? years.get(at) : year + (numbers.get(at) < first ? 1 : 0)))
                .toList();
        int year = dated ? context.today().getYear() : NO_YEAR;
        while (years.contains(0)
                && year > context.today().getYear() - 2
                && startingIn.apply(year).stream().anyMatch(its -> its.end().isAfter(context.today()))) {
            year--;
        }
        return startingIn.apply(year);
    }

    private List<Period> days(List<Written> all) {
        List<List<LocalDate>> readings = all.stream().map(this::readings).toList();
        if (readings.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        DateOrder order =
                DateOrder.of(context, all.stream().map(Written::text)).orElseGet(() -> likelyOrder(all, readings));
        List<LocalDate> days = readings.stream().map(order::pick).toList();
        List<LocalDate> distinct = days.stream().distinct().sorted().toList();
        boolean monthly = distinct.stream().map(YearMonth::from).distinct().count() == distinct.size()
                && (names(CalendarUnit.MONTH)
                        || (distinct.size() > 1
                                && (distinct.stream().allMatch(day -> day.getDayOfMonth() == 1)
                                        || distinct.stream()
                                                .allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth()))));
        boolean weekly =
                distinct.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1
                        && (names(CalendarUnit.WEEK)
                                || WrittenPeriod.isWeek(all.get(0).text())
                                || (distinct.size() > 2
                                        && ChronoUnit.WEEKS.between(distinct.get(0), distinct.get(distinct.size() - 1))
                                                < 2L * distinct.size()));
        int back = WrittenPeriod.isByLastDay(column.header())
                        || WrittenPeriod.isByLastDay(all.get(0).text())
                ? 6
                : 0;
        return days.stream()
                .map(day -> monthly
                        ? new Period(day.withDayOfMonth(1), CalendarUnit.MONTH)
                        : weekly
                                ? new Period(day.minusDays(back), CalendarUnit.WEEK)
                                : new Period(day, CalendarUnit.DAY))
                .toList();
    }

    /** Months begin on the first, and nothing was used in the future. If that does not decide, the user must. */
    private DateOrder likelyOrder(List<Written> all, List<List<LocalDate>> readings) {
        for (Predicate<LocalDate> test :
                List.<Predicate<LocalDate>>of(day -> day.getDayOfMonth() == 1, day -> !day.isAfter(context.today()))) {
            List<DateOrder> fitting = Stream.of(DateOrder.values())
                    .filter(order -> readings.stream().map(order::pick).allMatch(test))
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
        }
        IntStream.range(0, all.size())
                .filter(at -> readings.get(at).size() > 1)
                .findFirst()
                .ifPresent(at ->
                        DateOrder.ask(context, places.get(at).get(), all.get(at).text(), readings.get(at)));
        return DateOrder.DAY_FIRST;
    }

    private Optional<WrittenPeriod.Week> week(Written written) {
        return WrittenPeriod.week(
                        names(CalendarUnit.WEEK)
                                ? written.text().replaceFirst("^(\\d{4}[-/]?)?(\\d{1,2})$", "$1W$2")
                                : written.text())
                .map(week -> week.year() > 0 ? week : new WrittenPeriod.Week(written.year(), week.number()));
    }

    private Optional<CalendarSpan> span(Written written) {
        String number = written.text().replaceFirst("(?i)^(?:month|monat|mois|mes|m) ?", "");
        if (number.matches("0?[1-9]|[1-9]\\d")
                && (written.year() > 0 || names(CalendarUnit.MONTH) || !number.equals(written.text()))) {
            int month = Integer.parseInt(number) - 1;
            return Optional.of(new CalendarSpan(month < 12 ? written.year() : NO_YEAR + month / 12, month % 12 + 1, 1));
        }
        return CalendarSpan.of(written.text())
                .or(() -> CalendarSpan.ofHeader(written.text()))
                .filter(span -> WrittenDate.readings(written.text()).isEmpty())
                .map(span -> span.year() > 0 ? span : new CalendarSpan(written.year(), span.month(), span.months()));
    }

    private List<LocalDate> readings(Written written) {
        List<LocalDate> days = WrittenPeriod.days(
                written.text(), written.year() > 0 ? LocalDate.of(written.year(), 12, 31) : context.today());
        return days.isEmpty() ? DateOrder.readings(written.text()) : days;
    }

    private boolean names(CalendarUnit unit) {
        return !column.is(Role.MONTH_DEMAND)
                && Word.split(column.header().replaceFirst("(?i)^(?:kw|w/[ce])$", "week")).stream()
                        .anyMatch(word -> CalendarUnit.of(word.text()).equals(Optional.of(unit)));
    }
}
