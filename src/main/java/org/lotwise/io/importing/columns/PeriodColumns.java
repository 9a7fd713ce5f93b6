package org.lotwise.io.importing.columns;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.WrittenPeriod;

/** Finds the columns whose headers are days, weeks, months, quarters or years, and that hold the use in each. */
public final class PeriodColumns {
    private static final int MONTHS = 12;
    private static final int FEWEST = 3;
    private static final Pattern MONTH_NUMBER = Pattern.compile("(?iu)(?:m|month|monat|mois|mes) ?(\\d{1,2})");

    private final List<Column> columns;
    private final Sample rows;

    /** Works on the list in place. */
    PeriodColumns(List<Column> columns, Sample rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** The period of a column of use, as a text. Columns that the user calls months follow each other, if their headers name none. */
    public static String periodOf(Column column, List<Column> columns) {
        String header = column.header();
        if (CalendarSpan.ofHeader(header).isPresent()
                || CalendarSpan.of(header).isPresent()
                || WrittenPeriod.isWeek(header)
                || MONTH_NUMBER.matcher(header).matches()) {
            return header;
        }
        return monthByPlace(column, columns)
                .map(span -> span.year() == 0
                        ? Month.of(span.month()).name()
                        : YearMonth.of(span.year(), span.month()).toString())
                .orElseGet(() -> "M"
                        + columns.stream()
                                .filter(other -> other.is(Role.MONTH_DEMAND) && other.index() <= column.index())
                                .count());
    }

    /** The month of a column without a known name, by its distance from one that has: "Mrt" between Feb and Apr. */
    private static Optional<CalendarSpan> monthByPlace(Column column, List<Column> columns) {
        return columns.stream()
                .filter(other -> other.is(Role.MONTH_DEMAND))
                .flatMap(other -> month(other).map(span -> span.shifted(column.index() - other.index())).stream())
                .findFirst();
    }

    void mark() {
        completeMonths();
        List<Column> named = matching(column -> column.is(Role.MONTH_DEMAND) && !column.isChosen());
        List<Column> quarters = named.stream()
                .filter(column -> CalendarSpan.ofHeader(column.header())
                        .filter(span -> span.months() > 1)
                        .isPresent())
                .toList();
        boolean priced = columns.stream().anyMatch(column -> column.role().isPrice());
        boolean ofOffers = !priced
                && columns.stream()
                        .anyMatch(column ->
                                column.is(Role.SUPPLIER) || column.header().matches("[Pp] ?1"));
        // Among tiers, a month is a range such as 1-9 that a spreadsheet took for a date, and Q1 is a quantity.
        boolean tiers = columns.stream().anyMatch(column -> column.is(Role.PRICE_AT))
                || (ofOffers
                        && (quarters.size() == named.size()
                                || named.stream()
                                        .anyMatch(column -> rows.any(column, cell -> Sample.number(cell) % 1 > 0))));
        // Quarters among months are their subtotals.
        List<Column> kept = named.stream()
                .filter(column -> named.size() - quarters.size() < FEWEST || !quarters.contains(column))
                .toList();
        named.stream()
                .filter(column -> tiers || !kept.contains(column) || !isRun(kept))
                .forEach(column -> set(column, Role.IGNORED));
        if (!has(Role.MONTH_DEMAND) && !tiers) {
            markOthers(priced || ofOffers);
        }
        dropTheirSum();
    }

    /** A column that adds the periods up is no demand of its own, whatever it is called. */
    private void dropTheirSum() {
        List<Column> periods =
                columns.stream().filter(column -> column.is(Role.MONTH_DEMAND)).toList();
        columns.stream()
                .filter(column -> periods.size() > 1
                        && column.is(Role.DEMAND)
                        && !column.isChosen()
                        && !column.unit().isTimed())
                .filter(column -> rows.rows().stream()
                        .allMatch(row -> Math.abs(Sample.number(row, column)
                                        - periods.stream()
                                                .mapToDouble(period -> Sample.number(row, period))
                                                .filter(Double::isFinite)
                                                .sum())
                                < 1e-6))
                .toList()
                .forEach(column -> columns.set(column.index(), column.as(Role.IGNORED, Column.Basis.PLACED, 0)));
    }

    /** Weeks, and in a table that has no other demand and no prices also years and numbered months. */
    private void markOthers(boolean ofOffers) {
        boolean bare = !ofOffers && !has(Role.DEMAND);
        List<Column> periods = matching(column -> !column.isChosen()
                && rows.shape(column) != Sample.Shape.WORDS
                && (WrittenPeriod.isWeek(column.header())
                        || (bare
                                && !column.isUsed()
                                && !column.header().equals("2000")
                                && (MONTH_NUMBER.matcher(column.header()).matches()
                                        || CalendarSpan.of(column.header())
                                                .filter(span -> span.months() == MONTHS)
                                                .isPresent()))));
        if (periods.size() > 1) {
            periods.forEach(column -> set(column, Role.MONTH_DEMAND));
        }
    }

    /** Whether the periods follow each other, forwards or backwards. Days may leave gaps. */
    private boolean isRun(List<Column> periods) {
        List<CalendarSpan> spans = periods.stream()
                .flatMap(column ->
                        CalendarSpan.ofHeader(column.header()).or(() -> monthByPlace(column, columns)).stream())
                .toList();
        return spans.size() >= FEWEST
                && (periods.stream()
                                .noneMatch(column -> WrittenPeriod.days(column.header(), LocalDate.EPOCH)
                                        .isEmpty())
                        || IntStream.range(1, spans.size()).allMatch(i -> {
                            int step = Math.floorMod(
                                    spans.get(i).month() - spans.get(i - 1).month(), MONTHS);
                            return step == spans.get(i).months()
                                    || step == MONTHS - spans.get(i).months();
                        }));
    }

    private void completeMonths() {
        int start = 0;
        for (int end = 0; end <= columns.size(); end++) {
            if (end == columns.size() || !mayBeMonth(columns.get(end))) {
                complete(List.copyOf(columns.subList(start, end)));
                start = end + 1;
            }
        }
    }

    private boolean mayBeMonth(Column column) {
        return column.is(Role.MONTH_DEMAND)
                || ((!column.isUsed() || column.header().length() == 3)
                        && !column.isChosen()
                        && !column.has(Sense.TOTAL, Sense.VALUE, Sense.AVERAGE)
                        && column.header().matches("\\p{L}{3,12}\\.?(?:[- ]\\d{2,4})?")
                        && rows.isNumeric(column));
    }

    private void complete(List<Column> run) {
        List<Column> known =
                run.stream().filter(column -> month(column).isPresent()).toList();
        long offsets = known.stream()
                .map(column -> Math.floorMod(month(column).orElseThrow().month() - column.index(), MONTHS))
                .distinct()
                .count();
        boolean year = run.size() == MONTHS;
        if (offsets == 1 && (year || known.size() >= FEWEST)) {
            // Beside a shorter run, an unknown word is as likely to be its total.
            run.stream()
                    .filter(column -> year
                            || (column.index() > known.get(0).index()
                                    && column.index()
                                            < known.get(known.size() - 1).index()))
                    .forEach(column -> set(column, Role.MONTH_DEMAND));
        }
    }

    private static Optional<CalendarSpan> month(Column column) {
        return CalendarSpan.ofHeader(column.header()).filter(span -> span.months() == 1);
    }

    private boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.is(role));
    }

    private List<Column> matching(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private void set(Column column, Role role) {
        columns.set(column.index(), column.as(role, column.basis(), 0));
    }
}
