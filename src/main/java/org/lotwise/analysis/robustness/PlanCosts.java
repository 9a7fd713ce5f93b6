package org.lotwise.analysis.robustness;

import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.UncertainCost;

/**
 * A plan with its T kept, and its yearly cost split by what moves it. Each uncertain part is a sum, corner by corner.
 *
 * @param plan priced under the scenario
 * @param certain the purchases and the suppliers' fees
 */
public record PlanCosts(
        PricedPlan plan, double certain, UncertainCost holding, UncertainCost minor, UncertainCost major) {
    static PlanCosts of(CostModel model, Selection selection, double baseCycle) {
        PricedPlan plan = Pricing.at(model, selection, baseCycle);
        UncertainCost holding = UncertainCost.ZERO;
        UncertainCost minor = UncertainCost.ZERO;
        for (PricedLine line : plan.lines()) {
            holding = plus(holding, line.item().holdingCost(), line.quantity() / 2);
            holding = plus(holding, line.item().holdingRate(), Math.max(0, line.spend()) / 2);
            minor = plus(minor, line.offer().minorCost(), 1 / line.cycle());
        }
        return new PlanCosts(
                plan,
                plan.costs().purchase() + plan.costs().fees(),
                holding,
                minor,
                plus(UncertainCost.ZERO, Uncertainty.majorCost(model), 1 / baseCycle));
    }

    private static UncertainCost plus(UncertainCost sum, UncertainCost cost, double weight) {
        return new UncertainCost(
                sum.nominal() + cost.nominal() * weight,
                sum.asEntered().plus(cost.asEntered().times(weight)));
    }
}
