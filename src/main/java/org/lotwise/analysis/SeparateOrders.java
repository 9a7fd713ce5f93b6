package org.lotwise.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.CycleSearch;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.OfferCosts;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;

/**
 * The policy that joint ordering is measured against: each item on its own, from its best supplier in its best quantity,
 * paying the major cost and its supplier's fee with every order and having the capacity and the budget to itself.
 *
 * @param plans a plan of one line for each item
 */
public record SeparateOrders(List<PricedPlan> plans) {
    public SeparateOrders {
        plans = List.copyOf(plans);
    }

    /** Empty if some item has no allowed or no cheapest quantity on its own. */
    public static Optional<SeparateOrders> of(CostModel model) {
        List<PricedPlan> plans = new ArrayList<>();
        Instance whole = model.instance();
        Map<String, Supplier> suppliers =
                whole.suppliers().stream().collect(Collectors.toMap(Supplier::name, Function.identity()));
        for (ItemCosts item : model.items()) {
            List<Offer> offers = item.offers().stream().map(OfferCosts::offer).toList();
            Instance single = whole.toBuilder()
                    .items(List.of(item.item().toBuilder().currentSupplier("").build()))
                    .offers(offers)
                    .suppliers(offers.stream()
                            .map(offer -> suppliers.get(offer.supplier()))
                            .toList())
                    .cycleStepDays(
                            model.cycleStep() > 0 && whole.cycleStepDays() == null
                                    ? Double.valueOf(1)
                                    : whole.cycleStepDays())
                    .scenarios(List.of())
                    .openOrders(List.of())
                    .build();
            Optional<PricedPlan> best = best(CostModel.of(single, model.scenario()));
            if (best.isEmpty()) {
                return Optional.empty();
            }
            plans.add(best.get());
        }
        return Optional.of(new SeparateOrders(plans));
    }

    public double totalCost() {
        return plans.stream().mapToDouble(PricedPlan::totalCost).sum();
    }

    private static Optional<PricedPlan> best(CostModel single) {
        CycleSearch search = new CycleSearch(single);
        return IntStream.range(0, single.items().get(0).offers().size())
                .mapToObj(offer -> new Selection(new int[] {offer}, new long[] {1}))
                .filter(selection -> Double.isFinite(search.search(selection)))
                .map(selection -> Pricing.atBestCycle(single, selection))
                .min(Comparator.comparingDouble(PricedPlan::totalCost));
    }
}
