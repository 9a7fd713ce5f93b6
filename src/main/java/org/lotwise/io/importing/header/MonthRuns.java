package org.lotwise.io.importing.header;

import java.util.List;
import java.util.Optional;

/** Finds the months whose names are not known by their places among those that are, as "Mrt" between Feb and Apr. */
public final class MonthRuns {
    private static final int MONTHS = 12;
    private static final int FEWEST_KNOWN = 3;

    private MonthRuns() {}

    /** Works on the list in place. */
    static void complete(List<Column> columns, FirstRows rows) {
        int start = 0;
        for (int end = 0; end <= columns.size(); end++) {
            if (end == columns.size() || !mayBeMonth(columns.get(end), rows)) {
                fill(columns, List.copyOf(columns.subList(start, end)));
                start = end + 1;
            }
        }
    }

    /** The month of a column: that of its header, or else the one that its distance from a named month gives. */
    public static Optional<CalendarSpan> spanOf(Column column, List<Column> columns) {
        return CalendarSpan.ofHeader(column.header())
                .or(() -> CalendarSpan.of(column.header()))
                .or(() -> columns.stream()
                        .filter(other -> other.is(Role.MONTH_DEMAND))
                        .flatMap(other ->
                                named(other).map(span -> shifted(span, column.index() - other.index())).stream())
                        .findFirst());
    }

    private static CalendarSpan shifted(CalendarSpan span, int months) {
        int index = span.index() + months;
        return new CalendarSpan(
                span.year() == 0 ? 0 : Math.floorDiv(index, MONTHS), Math.floorMod(index, MONTHS) + 1, 1, 0);
    }

    private static boolean mayBeMonth(Column column, FirstRows rows) {
        return column.is(Role.MONTH_DEMAND)
                || (!column.isUsed()
                        && !column.isChosen()
                        && column.header().matches("\\p{L}{3,12}\\.?(?:[- ]\\d{2,4})?")
                        && !column.mentions("unrelated")
                        && rows.isNumeric(column));
    }

    private static void fill(List<Column> columns, List<Column> run) {
        List<Column> known =
                run.stream().filter(column -> named(column).isPresent()).toList();
        long offsets = known.stream()
                .map(column -> Math.floorMod(named(column).orElseThrow().month() - column.index(), MONTHS))
                .distinct()
                .count();
        boolean year = run.size() == MONTHS;
        if (offsets != 1 || (!year && known.size() < FEWEST_KNOWN)) {
            return;
        }
        // Beside a shorter run, an unknown word is as likely to be its total.
        run.stream()
                .filter(column -> year
                        || (column.index() > known.get(0).index()
                                && column.index() < known.get(known.size() - 1).index()))
                .forEach(column -> columns.set(column.index(), column.as(Role.MONTH_DEMAND)));
    }

    private static Optional<CalendarSpan> named(Column column) {
        return CalendarSpan.ofHeader(column.header()).filter(span -> span.months() == 1);
    }
}
