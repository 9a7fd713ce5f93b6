package org.lotwise.ui.state;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.model.draft.Draft;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.schedule.advice.ScheduleWarnings;
import org.lotwise.schedule.advice.Service;
import org.lotwise.schedule.optimiser.ScheduleResult;

/**
 * A schedule with all that the pages show of it, and what it was made from.
 *
 * @param moved what became of the near orders of the schedule before
 */
public record Scheduled(
        Inputs inputs,
        ScheduleResult result,
        ScheduleTables tables,
        List<ScheduleWarning> warnings,
        Service service,
        String moved) {
    /** All that a schedule depends on. */
    public record Inputs(Draft draft, String scenario, LocalDate today) {
        boolean giveTheSameAs(Inputs other) {
            return scenario.equals(other.scenario)
                    && today.equals(other.today)
                    && !draft.differsIn(
                            other.draft, field -> field.spec().group().shapesResults());
        }
    }

    /** This takes a while, so it is for a thread in the background. */
    static Scheduled of(Inputs inputs, ScheduleResult result, String moved) {
        PricedSchedule schedule = result.schedule();
        return new Scheduled(
                inputs,
                result,
                new ScheduleTables(schedule),
                Stream.concat(
                                ScheduleWarnings.of(schedule, inputs.today).stream(),
                                ScheduleWarnings.ofNegativeStock(
                                        inputs.draft, schedule.model().horizon())
                                        .stream())
                        .toList(),
                Service.of(schedule),
                moved);
    }

    public PricedSchedule schedule() {
        return result.schedule();
    }
}
