package org.lotwise.schedule.advice;

import java.time.LocalDate;
import java.util.Locale;
import org.lotwise.schedule.Lookahead;

/**
 * Something that the buyer should know of a schedule.
 *
 * @param item "" if it is about none in particular
 * @param supplier likewise
 * @param date from which it matters
 * @param text whole sentences, with the cause and the fix
 */
public record ScheduleWarning(Kind kind, String item, String supplier, LocalDate date, String text) {
    /** The most pressing first. Each says what would mend it. */
    public enum Kind {
        /** The orders start on a day that has passed. Count the stock, or start today. */
        OLD_COUNT,
        /** An open order was due before the count, and is not counted. Receive, re-date or cancel it. */
        OVERDUE,
        /** A draft is for a day before the start, and is not counted. Re-date or delete it. */
        PAST_DRAFT,
        /** Plan for {@link Lookahead#daysNeeded()}. */
        HORIZON_TOO_SHORT,
        /** An item is used but has no offer. Add one. */
        NO_OFFER,
        /** It runs out before anything can be delivered. */
        RUNS_OUT_FIRST,
        /** It runs out, or is bought again, before an open order arrives. Ask for that one sooner. */
        HASTEN,
        /** Its shelf life, a minimum, a closure or a limit leaves it short; the text has the fix. */
        CANNOT_BE_SUPPLIED,
        /** Running out costs less than buying it. Mark the item as always stocked. */
        NOT_WORTH_STOCKING,
        /** Waiting for its next delivery costs less than an earlier one. Raise its shortage cost. */
        GAP,
        /** Stock that is counted or on order will outlast its shelf life. */
        EXPIRES,
        /** A line holds more than a year's use. */
        LARGE_LINE,
        /** A spare is below its safety stock, which the strict rules do not make up. Price shortages. */
        SPARE_NOT_PLANNED,
        /** A stock figure was below 0, and is taken as 0. */
        NEGATIVE_STOCK,
        /** The opening stock is not a count. */
        ESTIMATED_STOCK;

        /** Its name in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
