package org.lotwise.io.importing.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.demand.History;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.gather.SourceRow;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.NumberColumn;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Row;
import org.lotwise.text.CalendarUnit;
import org.lotwise.text.Texts;

/** Adds up what each item of a table used in each period, and makes that its history and its yearly average. */
final class Timeline {
    private static final int MONTHS = 12;

    private final SheetContext context;
    private final Periods periods;
    private final boolean across;
    private final boolean isPlan;
    private final boolean givesAverage;
    private final Map<String, Use> items = new LinkedHashMap<>();
    private List<Periods.Period> calendar = List.of();

    private record Use(SourceRow origin, Map<Integer, Double> byPeriod) {}

    /** The column is the one of the periods, or the first of those whose headers they are. */
    Timeline(SheetContext context, Layout layout, Column column) {
        this.context = context;
        periods = new Periods(context, column);
        across = column.is(Role.MONTH_DEMAND);
        isPlan = layout.columns().stream().anyMatch(its -> its.role().isDemand() && its.has(Sense.FORECAST));
        // Commands have always averaged a plain table of periods, and programs read the demand that they write.
        boolean plain = !layout.isLog()
                || (!layout.has(Role.ITEM_USE)
                        && layout.columns().stream().noneMatch(its -> its.has(Sense.PRICE, Sense.COST)));
        String answer = context.questions().answer(Topic.DEMAND);
        givesAverage = answer.isEmpty() ? plain : answer.equals("average");
    }

    Periods periods() {
        return periods;
    }

    void add(String item, int period, double amount, SourceRow origin) {
        items.computeIfAbsent(item, absent -> new Use(origin, new HashMap<>()))
                .byPeriod()
                .merge(period, amount, Double::sum);
    }

    /** The first day of a period, once the table has ended. */
    LocalDate start(int period) {
        return calendar.isEmpty() ? LocalDate.MIN : calendar.get(period).from();
    }

    void end() {
        calendar = items.isEmpty() ? List.of() : periods.read();
        if (calendar.isEmpty()) {
            return;
        }
        List<Periods.Period> covered = covered();
        List<Periods.Period> past = past(covered);
        if (!past.isEmpty()) {
            SourceRow first = items.values().iterator().next().origin();
            Periods.Period last = past.get(past.size() - 1);
            context.messages()
                    .note(
                            first.source(),
                            "sheet.history",
                            items.size(),
                            past.get(0).from(),
                            last.from().plusDays(days(last) - 1L));
            if (last.length() == CalendarUnit.DAY && past.size() < covered.size()) {
                context.messages().note(first.source(), "sheet.historyCut");
            }
        }
        items.forEach((item, use) -> {
            Map<LocalDate, Double> byStart = new HashMap<>();
            use.byPeriod().forEach((period, amount) -> byStart.merge(start(period), amount, Double::sum));
            History history = past.isEmpty() ? null : history(past, byStart, use.origin());
            if (history == null || givesAverage) {
                average(item, covered, byStart, use.origin(), history != null);
            }
            if (history != null) {
                context.gathered().use().history(item, history, use.origin());
            }
        });
    }

    /** Down a column, a period without a row had no use. Across, one without a column is not known. */
    private List<Periods.Period> covered() {
        List<Periods.Period> listed = calendar.stream()
                .distinct()
                .sorted(Comparator.comparing(Periods.Period::from))
                .toList();
        if (across || !periods.areDated()) {
            return listed;
        }
        LocalDate last = listed.get(listed.size() - 1).from();
        return Stream.iterate(
                        listed.get(0),
                        period -> !period.from().isAfter(last),
                        period -> new Periods.Period(period.end(), period.length()))
                .toList();
    }

    /** The periods of a history. Years are too coarse for one, and months to come make a table a plan. */
    private List<Periods.Period> past(List<Periods.Period> covered) {
        Periods.Period last = covered.get(covered.size() - 1);
        if (isPlan
                || !periods.areDated()
                || last.length() == CalendarUnit.YEAR
                || (last.length() != CalendarUnit.DAY && last.from().isAfter(context.today()))) {
            return List.of();
        }
        LocalDate end = calendar.stream()
                .filter(period -> !period.from().isAfter(context.today()))
                .map(Periods.Period::end)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        LocalDate start = calendar.stream()
                .map(Periods.Period::from)
                .filter(day -> !day.isBefore(end.minusDays(History.MOST_DAYS)))
                .min(Comparator.naturalOrder())
                .orElse(end);
        return covered.stream()
                .filter(period ->
                        !period.from().isBefore(start) && period.from().isBefore(end))
                .toList();
    }

    private @Nullable History history(List<Periods.Period> past, Map<LocalDate, Double> byStart, SourceRow origin) {
        try {
            return past.get(0).length() == CalendarUnit.DAY && !across
                    ? History.ofDays(
                            past.get(0).from(),
                            1,
                            past.stream()
                                    .mapToDouble(period -> used(byStart, period))
                                    .toArray())
                    : History.of(past.stream()
                            .map(period -> new History.Period(period.from(), days(period), used(byStart, period)))
                            .toList());
        } catch (IllegalArgumentException e) {
            context.messages()
                    .add(new InputException(
                            Texts.get("model.at", origin.describe(Role.DEMAND), String.valueOf(e.getMessage())), e));
            return null;
        }
    }

    private static double used(Map<LocalDate, Double> byStart, Periods.Period period) {
        Double amount = byStart.get(period.from());
        return amount == null ? 0 : amount % 1 == 0 ? amount : Row.parse(NumberColumn.plain(amount));
    }

    /** A week or a month that is still running counts up to today. */
    private int days(Periods.Period period) {
        LocalDate tomorrow = context.today().plusDays(1);
        return (int) ChronoUnit.DAYS.between(period.from(), period.end().isAfter(tomorrow) ? tomorrow : period.end());
    }

    private void average(
            String item,
            List<Periods.Period> covered,
            Map<LocalDate, Double> byStart,
            SourceRow origin,
            boolean hasHistory) {
        double[] byMonth = new double[MONTHS];
        double[] times = new double[MONTHS];
        covered.stream().flatMap(Timeline::months).distinct().forEach(month -> times[month.getMonthValue() - 1]++);
        for (Periods.Period period : covered) {
            Double amount = byStart.get(period.from());
            if (amount != null) {
                months(period)
                        .forEach(month -> byMonth[month.getMonthValue() - 1] +=
                                amount / Math.max(1, MONTHS / period.length().inAYear()));
            }
        }
        double total = Arrays.stream(byMonth).sum();
        double years = covered.stream()
                .mapToDouble(period -> 1 / period.length().inAYear())
                .sum();
        CalendarUnit length = covered.get(0).length();
        boolean wholeYear = length != CalendarUnit.WEEK
                && years > 0.98
                && Arrays.stream(times).allMatch(count -> count > 0);
        double[] season = IntStream.range(0, MONTHS)
                .mapToDouble(month -> byMonth[month] / Math.max(1, times[month]))
                .toArray();
        double yearly = Math.max(
                0,
                wholeYear && length != CalendarUnit.DAY ? Arrays.stream(season).sum() : total / years);
        String weights = wholeYear && Arrays.stream(season).distinct().count() > 1
                ? Arrays.stream(season)
                        .mapToObj(weight -> NumberColumn.plain(Math.max(0, weight)))
                        .collect(Collectors.joining(" "))
                : "";
        // The review refuses a sum that has overflowed.
        String demand =
                Double.isFinite(yearly) ? NumberColumn.plain(new BigDecimal(yearly, new MathContext(12))) : "1e308";
        context.gathered().use().average(item, demand, weights, origin);
        context.messages()
                .noteOnRow(
                        origin.source(),
                        origin.row(),
                        hasHistory ? "sheet.averageBesideHistory" : "sheet.overTime",
                        () -> List.of(Texts.excerpt(item), total, covered.size(), Row.parse(demand)));
    }

    private static Stream<YearMonth> months(Periods.Period period) {
        return Stream.iterate(YearMonth.from(period.from()), month -> month.plusMonths(1))
                .limit(Math.max(1, (long) (MONTHS / period.length().inAYear())));
    }
}
