package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.header.CalendarSpan;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.MonthRuns;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Adds up an item's demand over months and sites, and its stock over sites. The months also give its season. */
final class Totals {
    private static final int MONTHS = 12;
    private static final double WEEKS = 52;
    private static final double DAYS = 365;

    private final SheetContext context;
    private final @Nullable Column site;
    private final @Nullable Column period;
    private final @Nullable Column year;
    private final boolean ofOffers;
    private final boolean onlySeason;
    private final boolean weekly;
    private final boolean monthFirst;
    private final Map<Column, CalendarSpan> months = new HashMap<>();
    private final Map<String, Item> items = new LinkedHashMap<>();

    /** Every stretch of time that the table has. An item without a row for one had no demand then. */
    private final Set<CalendarSpan> spans = new HashSet<>();

    private record Key(Field field, String site, @Nullable CalendarSpan span) {}

    private record Item(SourceRow origin, Map<Key, Double> values) {}

    Totals(SheetContext context, Layout layout, FirstRows rows) {
        this.context = context;
        site = layout.find(Role.SITE).orElse(null);
        period = layout.find(Role.PERIOD).orElse(null);
        year = layout.find(Role.YEAR).orElse(null);
        ofOffers = layout.hasPrices() || layout.has(Role.SUPPLIER);
        weekly = (period != null && period.mentions("week"))
                || layout.find(Role.MONTH_DEMAND)
                        .filter(column -> CalendarSpan.isWeek(column.header()))
                        .isPresent();
        monthFirst = period != null && isMonthFirst(period, rows);
        for (Column column : layout.columns()) {
            if (column.is(Role.MONTH_DEMAND)) {
                // Columns that the user calls months follow each other from January on, if their headers name none.
                months.put(
                        column,
                        MonthRuns.spanOf(column, layout.columns())
                                .orElse(new CalendarSpan(months.size() / MONTHS, months.size() % MONTHS + 1, 1, 0)));
            }
        }
        spans.addAll(months.values());
        onlySeason = !months.isEmpty() && layout.has(Role.DEMAND);
    }

    /** Whether a column's values have to be added up or scaled. */
    boolean takes(Column column) {
        return column.is(Role.MONTH_DEMAND)
                || column.is(Role.SITE_DEMAND)
                || (column.is(Role.DEMAND) && period != null)
                || (site != null && (column.is(Role.DEMAND) || column.is(Role.STOCK) || column.is(Field.SAFETY_STOCK)));
    }

    /** Takes a value in the item's units, scaled to a year if its own unit named a time. */
    void add(RawRow row, String name, Column column, double value, Unit unit, SourceRow origin) {
        CalendarSpan span = months.get(column);
        double amount = value;
        if (span != null) {
            amount = value / unit.timesAYear();
        } else if (column.is(Role.DEMAND) && period != null) {
            String text = context.text(row, period);
            span = span(row, text);
            Unit time = Unit.of(Word.split(Texts.excerpt(text)));
            if (span == null
                    && !(time.isTimed() && time.unknown().isEmpty() && time.number() == 0)
                    && !(text.isEmpty() && unit.isTimed())) {
                context.messages().fault(context.place(row.number(), period), "sheet.badPeriod", Texts.excerpt(text));
                return;
            }
            amount = value
                    / unit.timesAYear()
                    * (span != null ? 1 : time.isTimed() ? time.timesAYear() : unit.timesAYear());
            if (span == null && time.timesAYear() != 1) {
                context.messages()
                        .noteOnRow(
                                context.part().source(),
                                row.number(),
                                "sheet.perPeriod",
                                () -> List.of(Texts.excerpt(text), time.timesAYear()));
            }
        }
        if (span != null) {
            spans.add(span);
        }
        Key key = new Key(
                Objects.requireNonNullElse(column.role().field(), Field.DEMAND),
                column.is(Role.SITE_DEMAND) ? column.label() : context.text(row, site),
                span);
        Item item = items.computeIfAbsent(name, absent -> new Item(origin, new LinkedHashMap<>()));
        Double before = item.values().putIfAbsent(key, amount);
        if (before != null && span != null && months.isEmpty() && !ofOffers) {
            // Two sales on one day.
            item.values().put(key, before + amount);
        } else if (before != null && before != amount) {
            context.messages()
                    .fault(
                            context.place(row.number(), column),
                            "sheet.twoValues",
                            key.field().label(),
                            amount,
                            before,
                            item.origin().describe(column.role()),
                            Texts.excerpt(name));
        }
    }

    void end() {
        double[] covered = coverage();
        double days = days();
        items.forEach((name, item) -> {
            Map<Field, List<Double>> plain = new EnumMap<>(Field.class);
            double[] byMonth = new double[MONTHS];
            item.values().forEach((key, value) -> {
                CalendarSpan span = key.span();
                if (span == null) {
                    plain.computeIfAbsent(key.field(), absent -> new ArrayList<>())
                            .add(value);
                } else {
                    IntStream.range(0, span.months())
                            .forEach(i -> byMonth[(span.index() + i) % MONTHS] += value / span.months());
                }
            });
            plain.forEach((field, values) -> set(name, item, field, text(overSites(name, item, field, values))));
            if (item.values().keySet().stream().anyMatch(key -> key.span() != null)) {
                overTime(name, item, byMonth, covered, days);
            }
        });
    }

    private void overTime(String name, Item item, double[] byMonth, double[] covered, double days) {
        double total = Arrays.stream(byMonth).sum();
        boolean wholeYear =
                !weekly && Arrays.stream(covered).allMatch(times -> times > 0) && (days == 0 || days >= DAYS - 7);
        double[] season = IntStream.range(0, MONTHS)
                .mapToDouble(month -> Math.max(0, byMonth[month] / Math.max(1, covered[month])))
                .toArray();
        double yearly = weekly
                ? total * WEEKS / spans.size()
                : days > 0
                        ? total * DAYS / days
                        : wholeYear
                                ? IntStream.range(0, MONTHS)
                                        .mapToDouble(month -> byMonth[month] / covered[month])
                                        .sum()
                                : total * MONTHS / Arrays.stream(covered).sum();
        if (!onlySeason) {
            set(name, item, Field.DEMAND, text(yearly));
            context.messages()
                    .noteOnRow(
                            item.origin().source(),
                            item.origin().row(),
                            "sheet.overTime",
                            () -> List.of(Texts.excerpt(name), total, spans.size(), Row.parse(text(yearly))));
        }
        if (wholeYear && Arrays.stream(season).distinct().count() > 1) {
            set(
                    name,
                    item,
                    Field.SEASON,
                    Arrays.stream(season).mapToObj(Totals::text).collect(Collectors.joining(" ")));
        }
    }

    /** Beside offers, a place may be the supplier's, and the one demand only repeated for each. */
    private double overSites(String name, Item item, Field field, List<Double> values) {
        double sum = values.stream().mapToDouble(Double::doubleValue).sum();
        double first = values.get(0);
        if (values.size() == 1 || sum == 0) {
            return sum;
        }
        boolean alike = values.stream().distinct().count() == 1;
        String answer = context.questions().answer(Topic.SITES);
        if (alike && ofOffers && answer.isEmpty()) {
            context.questions()
                    .ask(
                            Topic.SITES,
                            () -> new Question(
                                    item.origin().describe(Role.SITE),
                                    Texts.get("ask.sites", Texts.excerpt(name), field.label(), first, values.size()),
                                    List.of(Topic.SITES.answer("add", sum), Topic.SITES.answer("once", first)),
                                    ""));
        }
        if (alike && answer.equals("once")) {
            return first;
        }
        context.messages()
                .noteOnRow(
                        item.origin().source(),
                        item.origin().row(),
                        "sheet.overSites",
                        () -> List.of(Texts.excerpt(name), field.label(), values.size(), sum));
        return sum;
    }

    /** How often each month of the year lies between the first and the last of the table. */
    private double[] coverage() {
        double[] covered = new double[MONTHS];
        IntStream listed = spans.stream()
                .flatMapToInt(span -> IntStream.range(span.index(), span.index() + span.months()))
                .distinct();
        if (months.isEmpty() && spans.stream().allMatch(span -> span.year() > 0)) {
            IntSummaryStatistics ends = listed.summaryStatistics();
            listed = IntStream.rangeClosed(ends.getMin(), ends.getMax());
        }
        listed.forEach(index -> covered[index % MONTHS]++);
        return covered;
    }

    /** The days that dated rows cover, if there are several in a month; else 0. */
    private double days() {
        if (weekly
                || spans.stream().anyMatch(span -> span.day() == 0)
                || spans.stream().map(CalendarSpan::index).distinct().count() == spans.size()) {
            return 0;
        }
        long[] days = spans.stream()
                .mapToLong(span ->
                        LocalDate.of(span.year(), span.month(), span.day()).toEpochDay())
                .sorted()
                .toArray();
        return days[days.length - 1]
                - days[0]
                + (double) IntStream.range(1, days.length)
                        .mapToLong(i -> days[i] - days[i - 1])
                        .min()
                        .orElse(1);
    }

    private @Nullable CalendarSpan span(RawRow row, String text) {
        int stated = (int) Math.max(0, Math.min(9999, Row.parse(context.text(row, year))));
        List<LocalDate> dates = WrittenDate.readings(text);
        if (!dates.isEmpty()) {
            LocalDate date = dates.get(monthFirst ? dates.size() - 1 : 0);
            return new CalendarSpan(date.getYear(), date.getMonthValue(), 1, date.getDayOfMonth());
        }
        if (weekly && text.matches("(?:\\d{4}[-/ ]?)?\\p{L}{0,7} ?\\d{1,2}周?")) {
            // Weeks are only counted, so any distinct span will do for each.
            return new CalendarSpan(stated, 1, 1, Integer.parseInt(text.replaceAll("\\D", "")));
        }
        if (period != null && text.matches("0?[1-9]|1[0-2]") && (stated > 0 || period.mentions("month"))) {
            return new CalendarSpan(stated, Integer.parseInt(text), 1, 0);
        }
        return CalendarSpan.of(Texts.excerpt(text))
                .map(span -> span.year() > 0 ? span : new CalendarSpan(stated, span.month(), span.months(), 0))
                .orElse(null);
    }

    /** Dates such as 03/01/2027 stand for months, and show their order by the part that is always the same. */
    private boolean isMonthFirst(Column column, FirstRows rows) {
        String order = context.questions().answer(Topic.DATES);
        order = order.isEmpty() ? Validity.orderShown(rows.filled(column).stream()) : order;
        List<List<LocalDate>> open = rows.filled(column).stream()
                .map(cell -> WrittenDate.readings(cell.text()))
                .filter(readings -> readings.size() > 1)
                .toList();
        if (!order.isEmpty()
                || open.isEmpty()
                || open.stream().allMatch(readings -> readings.get(0).getDayOfMonth() == 1)) {
            return order.equals("month-first");
        }
        if (open.stream().anyMatch(readings -> readings.get(1).getDayOfMonth() != 1)) {
            List<LocalDate> example = open.get(0);
            RawRow row = rows.rows().stream()
                    .filter(its -> WrittenDate.readings(its.cell(column.index()).text())
                            .equals(example))
                    .findFirst()
                    .orElseThrow();
            context.questions()
                    .ask(
                            Topic.DATES,
                            () -> new Question(
                                    context.place(row.number(), column),
                                    Texts.get(
                                            "ask.dates",
                                            row.cell(column.index()).text()),
                                    List.of(
                                            Topic.DATES.answer("day-first", example.get(0)),
                                            Topic.DATES.answer("month-first", example.get(1))),
                                    ""));
        }
        return true;
    }

    private void set(String name, Item item, Field field, String text) {
        context.gathered()
                .set(context.gathered().rowOf(Field.ITEM_NAME, name, item.origin()), field, text, item.origin(), name);
    }

    private static String text(double value) {
        return Double.isFinite(value) ? NumberColumn.plain(BigDecimal.valueOf(value)) : String.valueOf(value);
    }
}
