package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.Objects;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Limit;
import org.lotwise.text.Texts;

/** The days that a schedule covers, counted from 0. */
public record Horizon(LocalDate start, int days) {
    public Horizon {
        if (days < 1 || days > Limit.HORIZON_DAYS.most()) {
            throw new InputException(Texts.get("model.badHorizon", days, Limit.HORIZON_DAYS.most()));
        }
    }

    /** The instance's own: from its start date, else from its stock count, else from today. */
    public static Horizon of(Instance instance, LocalDate today) {
        LocalDate counted = Objects.requireNonNullElse(instance.stockDate(), today);
        return new Horizon(Objects.requireNonNullElse(instance.startDate(), counted), instance.horizonDays());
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
