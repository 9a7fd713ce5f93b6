package org.lotwise.analysis;

import java.util.Optional;
import org.lotwise.api.Internal;
import org.lotwise.cost.CostModel;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The optimum that a heuristic's plan is measured against. */
@Internal
public final class ProvenOptimum {
    private static final double SECONDS = 10;

    private ProvenOptimum() {}

    /** Empty if the exact solver cannot prove it within a few seconds, or is cancelled. */
    public static Optional<SolveResult> of(CostModel model, SolveMonitor monitor) {
        try {
            return Optional.of(SolverOptions.DEFAULT
                            .withTimeLimitSeconds(SECONDS)
                            .solver()
                            .solve(model, monitor))
                    .filter(SolveResult::proven);
        } catch (NoPlanException e) {
            return Optional.empty();
        }
    }

    /** By what fraction a plan costs more than the optimum; 0 if the difference does not show. */
    public static double gap(SolveResult result, SolveResult optimum) {
        double above = result.plan().totalCost() - optimum.plan().totalCost();
        return above < Numbers.HALF_A_CENT ? 0 : above / optimum.plan().totalCost();
    }

    /** Such as "0.82% above the optimum". */
    public static String verdict(double cost, double optimum) {
        return cost - optimum < Numbers.HALF_A_CENT
                ? Texts.get("plan.atOptimum")
                : Texts.get("plan.aboveOptimum", Numbers.significant(100 * (cost - optimum) / optimum, 2));
    }
}
