package org.lotwise.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.ItemCosts;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Texts;

/** The costs that a scenario holds possible, as three numbers: one for all holding costs, one for all minor costs, one for S. */
public record Uncertainty(CostModel model, Scale holding, Scale minor, Scale major) {
    public static Uncertainty of(CostModel model) {
        return new Uncertainty(
                model,
                Scale.of(
                        model.scenario().holdingFactors(),
                        model.items().stream()
                                .map(ItemCosts::item)
                                .flatMap(item -> Stream.of(item.holdingCost(), item.holdingRate()))),
                Scale.of(
                        model.scenario().minorFactors(),
                        model.items().stream()
                                .flatMap(item -> item.offers().stream())
                                .map(offer -> offer.offer().minorCost())),
                Scale.of(null, Stream.of(majorCost(model))));
    }

    static UncertainCost majorCost(CostModel model) {
        return new UncertainCost(model.majorCost(), model.scenario().major(model.instance()));
    }

    /** Whether every cost is known exactly. */
    public boolean isCrisp() {
        return corners(0).size() == 1;
    }

    /** The corners of the box of α-cuts, from the cheapest to the dearest. */
    List<CostPoint> corners(double alpha) {
        List<CostPoint> corners = new ArrayList<>();
        for (double h : holding.cut(alpha)) {
            for (double s : minor.cut(alpha)) {
                for (double order : major.cut(alpha)) {
                    corners.add(new CostPoint(h, s, order));
                }
            }
        }
        return corners;
    }

    /** The point with these two values, and the major cost at its defuzzified value. */
    CostPoint onMap(double h, double s) {
        List<Double> corners = majorCost(model).asEntered().corners();
        int below = 0;
        while (below < 2 && corners.get(below + 1) < model.majorCost()) {
            below++;
        }
        double width = corners.get(below + 1) - corners.get(below);
        double share = width > 0 ? Math.max(0, (model.majorCost() - corners.get(below)) / width) : 0;
        return new CostPoint(h, s, major.own() ? 1 + below + share : 1);
    }

    public double cost(PlanCosts plan, CostPoint at) {
        return plan.certain()
                + holding.apply(plan.holding(), at.holding())
                + minor.apply(plan.minor(), at.minor())
                + major.apply(plan.major(), at.major());
    }

    /**
     * The problem that is left once the costs are known. Its items and offers are in the order of the model's.
     *
     * @throws InputException if it has no cheapest plan
     */
    CostModel modelAt(CostPoint at) {
        Instance instance = model.instance();
        Instance known = instance.withMajorCost(major.apply(majorCost(model), at.major())).toBuilder()
                .items(instance.items().stream()
                        .map(item -> item.toBuilder()
                                .holdingCost(UncertainCost.of(holding.apply(item.holdingCost(), at.holding())))
                                .holdingRate(UncertainCost.of(holding.apply(item.holdingRate(), at.holding())))
                                .build())
                        .toList())
                .offers(instance.offers().stream()
                        .map(offer -> offer.toBuilder()
                                .minorCost(UncertainCost.of(minor.apply(offer.minorCost(), at.minor())))
                                .build())
                        .toList())
                .build();
        CostModel crisp = CostModel.of(known, Scenario.DETERMINISTIC);
        // With fees, a major cost of 0 brings in a step of one day, and so other plans than those allowed nearby.
        if (crisp.cycleStep() != model.cycleStep()) {
            throw new InputException(Texts.get("robustness.freeOrders"));
        }
        return crisp;
    }
}
