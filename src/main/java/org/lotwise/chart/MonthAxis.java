package org.lotwise.chart;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Stream;
import org.lotwise.text.Texts;

/** An axis of dates, with a tick on the first of every month, or of every few where there are many. */
public final class MonthAxis {
    private static final int MOST_TICKS = 6;

    private final LocalDate from;
    private final LocalDate end;
    private final int step;
    private final YearMonth firstTick;

    /** The end is exclusive. */
    public MonthAxis(LocalDate from, LocalDate end) {
        this.from = from;
        this.end = end;
        long months = ChronoUnit.MONTHS.between(from, end);
        step = Stream.of(1, 2, 3, 6)
                .filter(each -> months / each < MOST_TICKS)
                .findFirst()
                .orElse(12);
        YearMonth next = YearMonth.from(from.minusDays(1)).plusMonths(1);
        firstTick = next.plusMonths(Math.floorMod(1 - next.getMonthValue(), step));
    }

    /** Where a day's morning stands. */
    public double x(LocalDate day) {
        double months = ChronoUnit.MONTHS.between(firstTick, YearMonth.from(day))
                + (day.getDayOfMonth() - 1.0) / day.lengthOfMonth();
        return 1 + months / step;
    }

    /** The day that stands at a position. */
    public LocalDate dayAt(double x) {
        double months = (x - 1) * step;
        YearMonth month = firstTick.plusMonths((long) Math.floor(months));
        return month.atDay(1).plusDays((long) ((months - Math.floor(months)) * month.lengthOfMonth()));
    }

    Axis axis(String title) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                Texts.get("demand.chart.month"),
                Locale.forLanguageTag(Texts.language().tag()));
        return Axis.named(
                title,
                new Range(x(from), x(end)),
                Stream.iterate(firstTick, month -> !month.atDay(1).isAfter(end), month -> month.plusMonths(step))
                        .map(format::format)
                        .toList());
    }
}
