package org.lotwise.schedule.optimiser;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveResult;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * The best schedule that a run found, and what is known about it.
 *
 * @param schedule if it is not feasible, a best effort that keeps every rule but that of stock
 * @param lowerBound no schedule costs less; where shortages are priced, none has a lower expected cost
 * @param optimal whether the bound is within the gap that was asked for
 * @param failure why there is no schedule, if there is none
 */
public record ScheduleResult(
        PricedSchedule schedule,
        double lowerBound,
        boolean optimal,
        SolveResult.Ending ending,
        double seconds,
        Optional<NoPlanException> failure) {
    /** What the rounding of sums leaves of the gap of a proven schedule. */
    static final double ROUNDING_GAP = 2e-9;

    /** By how much at most it costs more than the best possible. */
    public double excess() {
        return Math.max(0, schedule.totalCost() - lowerBound);
    }

    /** That as a share of the cost. */
    public double gap() {
        return excess() == 0 ? 0 : excess() / Math.abs(schedule.totalCost());
    }

    /** Another schedule of the same model, held against the same bound. */
    public ScheduleResult with(PricedSchedule other) {
        return other.orderLines().equals(schedule.orderLines())
                ? this
                : new ScheduleResult(other, lowerBound, false, ending, seconds, failure);
    }

    /** Its days, cost, scenario and proof, as sentences. */
    public String summary() {
        ScheduleModel model = schedule.model();
        boolean finished = ending == SolveResult.Ending.FINISHED;
        return Texts.get(
                model.pricesShortages()
                        ? (finished ? "schedule.expected" : "schedule.expectedCutShort")
                        : (finished ? "schedule.summary" : "schedule.summaryCutShort"),
                model.horizon().start(),
                model.horizon().last(),
                Money.of(schedule.totalCost(), model.instance().currency()),
                model.scenario().label(),
                proof());
    }

    /** How far from the best possible it can be, in a few words. */
    public String proof() {
        if (failure.isPresent()) {
            return Texts.get("schedule.bestEffort");
        }
        if (!schedule.feasible()) {
            return Texts.get("schedule.breaksARule");
        }
        if (optimal && (gap() <= 1.01 * ROUNDING_GAP || excess() < 1e-8)) {
            return Texts.get("solver.proven");
        }
        if (excess() < Numbers.HALF_A_CENT) {
            return Texts.get("schedule.withinACent");
        }
        // Rounded up, so that the promise holds. With stock worth more than all costs, a percentage means nothing.
        return lowerBound > 0
                ? Texts.get(
                        "solver.within",
                        BigDecimal.valueOf(100 * excess() / lowerBound)
                                .round(new MathContext(2, RoundingMode.UP))
                                .doubleValue())
                : Texts.get("schedule.withinAmount", Numbers.money(Math.ceil(100 * excess()) / 100));
    }
}
