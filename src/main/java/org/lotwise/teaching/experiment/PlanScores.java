package org.lotwise.teaching.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Violation;
import org.lotwise.model.InputException;
import org.lotwise.model.Plan;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;

/** Other people's plans, priced and held against the optimum. A plan that breaks a term has no gap. */
public record PlanScores(Reference reference, List<Score> scores) {
    /** One plan, by the name of its place. */
    public record Score(String name, double cost, double baseCycle, List<Violation> violations) {}

    /**
     * Prices the plans, and then solves the model.
     *
     * @throws InputException with every plan that does not fit the model
     */
    public static PlanScores of(CostModel model, Map<String, Plan> plans, Solver exact) {
        List<Score> scores = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        plans.forEach((name, plan) -> {
            try {
                PricedPlan priced = Pricing.of(model, plan);
                scores.add(new Score(name, priced.totalCost(), priced.baseCycle(), priced.violations()));
            } catch (InputException e) {
                e.faults().forEach(fault -> faults.add(Texts.get("model.at", name, fault)));
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new PlanScores(new Reference(exact.solve(model)), List.copyOf(scores));
    }

    /** NaN for a plan that breaks a term, and where the optimum is not proven. */
    public double gap(Score score) {
        return score.violations().isEmpty() ? reference.gap(score.cost()) : Double.NaN;
    }

    public List<String> violations() {
        return scores.stream()
                .flatMap(score -> score.violations().stream()
                        .map(violation -> Texts.get("model.at", score.name(), violation.message())))
                .toList();
    }

    public ResultTable table() {
        return ResultTable.of(
                List.of(
                        Column.text("experiment.plan"),
                        Column.text("experiment.status"),
                        Column.number("column.yearlyCost"),
                        Column.number("experiment.optimum"),
                        Column.number("experiment.gap")),
                scores,
                score -> List.of(
                        Value.of(score.name()),
                        Value.of(Texts.get(score.violations().isEmpty() ? "cli.plan.feasible" : "cli.plan.infeasible")),
                        Value.money(score.cost()),
                        Value.money(reference.optimum()),
                        Value.fixed(100 * gap(score), 3)));
    }
}
