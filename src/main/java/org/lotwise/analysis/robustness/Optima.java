package org.lotwise.analysis.robustness;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.model.InputException;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;

/** Solves at points of an uncertainty, each once, and collects the plans that it finds. Not thread-safe. */
final class Optima {
    /** What is known of the optimum at a point: it is no more than the cost and no less than the bound. */
    record Optimum(PlanCosts plan, double cost, double lowerBound, boolean proven) {}

    private final Uncertainty uncertainty;
    private final Solver solver;
    private final SolveMonitor monitor;
    private final Map<CostPoint, Optimum> solved = new HashMap<>();
    private final Map<List<Object>, PlanCosts> plans = new LinkedHashMap<>();

    Optima(Uncertainty uncertainty, Solver solver, SolveMonitor monitor) {
        this.uncertainty = uncertainty;
        this.solver = solver;
        this.monitor = monitor;
    }

    /** The result under the scenario itself. */
    SolveResult ofScenario() {
        return solve(uncertainty.model());
    }

    Optimum at(CostPoint point) {
        return solved.computeIfAbsent(point, this::solveAt);
    }

    boolean knows(CostPoint point) {
        return solved.containsKey(point);
    }

    int solves() {
        return solved.size();
    }

    /** In the order in which they were found. */
    List<PlanCosts> plans() {
        return List.copyOf(plans.values());
    }

    PlanCosts add(PricedPlan plan) {
        return plans.computeIfAbsent(
                List.of(plan.selection(), plan.baseCycle()),
                absent -> PlanCosts.of(uncertainty.model(), plan.selection(), plan.baseCycle()));
    }

    private Optimum solveAt(CostPoint point) {
        SolveResult result;
        try {
            result = solve(uncertainty.modelAt(point));
        } catch (InputException e) {
            throw new InputException(Texts.get("robustness.noOptimum", e.getMessage()), e);
        }
        return new Optimum(
                add(result.plan()),
                result.plan().totalCost(),
                Objects.requireNonNullElse(result.lowerBound(), 0.0),
                result.provenToRounding());
    }

    private SolveResult solve(CostModel model) {
        SolveResult result = solver.solve(model, monitor);
        if (monitor.cancelled()) {
            throw NoPlanException.after(SolveResult.Ending.CANCELLED);
        }
        return result;
    }
}
