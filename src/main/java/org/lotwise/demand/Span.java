package org.lotwise.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.lotwise.api.Internal;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.History.Period;

/**
 * A calendar week of a history, or one longer period: what is drawn as one bar, and left out as one.
 *
 * @param end the day after its last
 */
@Internal
public record Span(LocalDate from, LocalDate end, double used, boolean leftOut, boolean ranOut) {
    /** Those of which anything is known, in order. */
    public static List<Span> of(History history) {
        List<Span> spans = new ArrayList<>();
        boolean open = false;
        for (int at = 0; at < history.size(); at++) {
            open &= at > 0 && Observation.joins(history, at);
            Period period = history.period(at);
            if (period.isKnown()) {
                Span span = new Span(
                        period.from(),
                        period.end(),
                        period.used(),
                        period.has(Mark.LEFT_OUT),
                        period.has(Mark.RAN_OUT));
                spans.add(open ? spans.remove(spans.size() - 1).plus(span) : span);
                open = true;
            }
        }
        return spans;
    }

    public long days() {
        return ChronoUnit.DAYS.between(from, end);
    }

    /** The units of a week. Part of a week is not scaled up, since its other days may differ. */
    public double weekly() {
        return used * 7 / Math.max(7, days());
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(end);
    }

    private Span plus(Span next) {
        return new Span(from, next.end, used + next.used, leftOut || next.leftOut, ranOut || next.ranOut);
    }
}
