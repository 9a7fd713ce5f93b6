package org.lotwise.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Tolerance;
import org.lotwise.text.Texts;

/**
 * A feasible plan, and what is known about it.
 *
 * @param solver the solver's name on the command line
 * @param lowerBound no plan costs less; null from a heuristic
 * @param optimal whether the plan is proven to be within the gap that was asked for
 * @param history the progress of the run, thinned if it was long
 */
public record SolveResult(
        String solver,
        CostModel model,
        PricedPlan plan,
        @Nullable Double lowerBound,
        boolean optimal,
        Ending ending,
        double seconds,
        List<Progress> history) {
    /** The default gap of a large instance. A plan within it can stand for the optimum in charts and comparisons. */
    private static final double NEGLIGIBLE_GAP = 1.001e-6;

    /** The gap that can remain because a plan is put exactly on a break, while the bound allows for the tolerance. */
    private static final double ROUNDING_GAP = 2 * Tolerance.RELATIVE;

    /** Why a run ended. */
    public enum Ending {
        FINISHED,
        OUT_OF_TIME,
        CANCELLED
    }

    public SolveResult {
        history = List.copyOf(history);
    }

    /** (cost − lower bound)/cost; empty from a heuristic. */
    public OptionalDouble gap() {
        if (lowerBound == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(plan.totalCost() > 0 ? Math.max(0, 1 - lowerBound / plan.totalCost()) : 0);
    }

    /** Whether the gap asked for was reached, and is too small to matter. */
    public boolean proven() {
        return optimal && gap().orElse(1) <= NEGLIGIBLE_GAP;
    }

    /** Whether no plan is cheaper beyond rounding, so that a difference to another such result is a fact. */
    @Internal
    public boolean provenToRounding() {
        return optimal && gap().orElse(1) <= ROUNDING_GAP;
    }

    /**
     * The proof status in a few words: "Proven optimal" only where no plan is cheaper beyond rounding, and otherwise such
     * as "At most 0.02% above the best possible".
     */
    public String proof() {
        if (provenToRounding()) {
            return Texts.get("solver.proven");
        }
        if (lowerBound == null || lowerBound <= 0) {
            return Texts.get("solver.unproven");
        }
        // Measured from the bound and rounded up, so that the promise holds.
        BigDecimal percent = BigDecimal.valueOf(Math.max(0, plan.totalCost() / lowerBound - 1) * 100)
                .round(new MathContext(2, RoundingMode.UP));
        return Texts.get("solver.within", percent.doubleValue());
    }
}
