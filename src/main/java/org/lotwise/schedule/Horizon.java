package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.Objects;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Limit;
import org.lotwise.text.Texts;

/** The days that a schedule covers, counted from 0. */
public record Horizon(LocalDate start, int days) {
    /** What an instance has unless its horizon is typed. */
    public static final int USUAL_DAYS = 182;

    public Horizon {
        if (days < 1 || days > Limit.HORIZON_DAYS.most()) {
            throw new InputException(Texts.get("model.badHorizon", days, Limit.HORIZON_DAYS.most()));
        }
    }

    /**
     * The instance's own: from its start date, else from its stock count, else from today. Where it has the usual half
     * year, the horizon is made longer if lead times or large orders call for that.
     */
    public static Horizon of(Instance instance, LocalDate today) {
        return from(instance, start(instance, today));
    }

    /** The first day of that horizon. */
    public static LocalDate start(Instance instance, LocalDate today) {
        return Objects.requireNonNullElse(
                instance.startDate(), Objects.requireNonNullElse(instance.stockDate(), today));
    }

    /** The instance's own, from a given day. */
    public static Horizon from(Instance instance, LocalDate start) {
        Horizon typed = new Horizon(start, instance.horizonDays());
        return typed.days == USUAL_DAYS ? new Horizon(start, new Lookahead(instance, typed).daysNeeded()) : typed;
    }

    public boolean holds(LocalDate date) {
        return !date.isBefore(start) && !date.isAfter(last());
    }

    public LocalDate date(int day) {
        return start.plusDays(day);
    }

    public LocalDate last() {
        return date(days - 1);
    }

    /** Negative before the start. */
    public int day(LocalDate date) {
        return (int) (date.toEpochDay() - start.toEpochDay());
    }
}
