package org.lotwise.demand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;

/** What a history says of an item's coming use: a level, times the season, times the weekday's weight. Immutable. */
@Internal
public final class Forecast {
    private static final double DAYS_A_YEAR = 365;
    private static final double WEEKS_FOR_VARIATION = 4;

    /** Whether the item is being used. Only the first two have a forecast above nothing. */
    public enum Status {
        IN_USE,
        /** Unused for weeks, and expected back when its season comes round. */
        OFF_SEASON,
        /** Unused for so long that it is taken to be no longer wanted. */
        STOPPED,
        NEVER_USED,
        /** All of its history is unknown or left out. */
        UNKNOWN
    }

    /** A period far above all like it, of which only the counted units were learnt from. */
    public record OneOff(LocalDate from, double used, double counted) {}

    private final double yearly;
    private final double variation;
    private final Season season;
    private final WeekdayPattern weekdays;
    private final ClosedDays closed;
    private final Status status;
    private final List<OneOff> oneOffs;
    private final double weeksSeen;
    private final long periodsUsed;
    private final double unitsSeen;
    private final double recentChange;
    private final boolean knowsSeason;

    Forecast(Level level, Season season, WeekdayPattern weekdays, ClosedDays closed, Cleaned cleaned) {
        // Further digits would be noise in every table that shows a demand.
        yearly = new BigDecimal(level.weekly() * DAYS_A_YEAR / 7, new MathContext(5)).doubleValue();
        variation = level.variation();
        recentChange = level.recentChange();
        knowsSeason = !season.equals(Season.NONE) || SeasonalRatios.coversAYear(cleaned.observations());
        this.season = season;
        this.weekdays = weekdays;
        this.closed = closed;
        status = cleaned.status();
        oneOffs = List.copyOf(cleaned.oneOffs());
        weeksSeen = Observation.sum(cleaned.observations(), Observation::weeks);
        unitsSeen = Observation.sum(cleaned.observations(), Observation::units);
        periodsUsed =
                cleaned.observations().stream().filter(week -> week.units() > 0).count();
    }

    /** The units of a year at the present level. */
    public double yearly() {
        return yearly;
    }

    /** The standard deviation of one of the coming weeks' use, as a share of that use. */
    public double variation() {
        return variation;
    }

    /** Whether the variation rests on the item's own weeks more than on a guess. */
    public boolean showsVariation() {
        return yearly > 0 && weeksSeen >= WEEKS_FOR_VARIATION;
    }

    public Status status() {
        return status;
    }

    public List<OneOff> oneOffs() {
        return oneOffs;
    }

    /** How many weeks it was learnt from. */
    public double weeksSeen() {
        return weeksSeen;
    }

    /** In how many of those weeks, or longer periods, the item was used. */
    public long periodsUsed() {
        return periodsUsed;
    }

    /** The units that it was learnt from. */
    public double unitsSeen() {
        return unitsSeen;
    }

    /** Whether the whole business stood still on all days from one until before another. They were not learnt from. */
    public boolean wasClosed(LocalDate from, LocalDate end) {
        return closed.cover(from.toEpochDay(), end.toEpochDay());
    }

    /** By what share the last four weeks differ from the half year before, season aside; 0 if chance explains it. */
    public double recentChange() {
        return recentChange;
    }

    /** Whether there was a year to look for a season in, or a season to take from the shop or the buyer. */
    public boolean knowsSeason() {
        return knowsSeason;
    }

    /** The season's factor in a day's week; 1 on average. */
    public double season(LocalDate day) {
        return season.inWeek(Weeks.of(day.toEpochDay()));
    }

    /** The weight of a day's weekday; 1 on average. */
    public double weekday(LocalDate day) {
        return weekdays.on(day.toEpochDay());
    }

    /** The share of a year's use that falls on so many days, from a first one. */
    public double share(LocalDate first, long days) {
        long years = days / (7 * Weeks.A_YEAR);
        double weeks = (double) years * Weeks.A_YEAR;
        long end = first.toEpochDay() + days;
        for (long day = first.toEpochDay() + years * 7 * Weeks.A_YEAR; day < end; ) {
            int length = (int) Math.min(7 - Weeks.weekday(day), end - day);
            weeks += season.inWeek(Weeks.of(day)) * weekdays.weeksIn(day, length);
            day += length;
        }
        return weeks * 7 / DAYS_A_YEAR;
    }

    /** The units expected on so many days, from a first one. */
    public double over(LocalDate first, long days) {
        return yearly * share(first, days);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Forecast that
                && yearly == that.yearly
                && variation == that.variation
                && status == that.status
                && season.equals(that.season)
                && weekdays.equals(that.weekdays);
    }

    @Override
    public int hashCode() {
        return Objects.hash(yearly, variation);
    }

    @Override
    public String toString() {
        return status + ", " + yearly + " a year, variation " + variation;
    }
}
