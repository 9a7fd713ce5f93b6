package org.lotwise.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lotwise.api.Internal;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
import org.lotwise.text.Texts;

/** An instance under one scenario, defuzzified and cut into pieces: what solvers work on. Immutable and thread-safe. */
public final class CostModel {
    private final Instance instance;
    private final Scenario scenario;
    private final List<ItemCosts> items;
    private final DeliveryFees fees;
    private final double majorCost;

    private CostModel(Instance instance, Scenario scenario, List<ItemCosts> items) {
        this.instance = instance;
        this.scenario = scenario;
        this.items = List.copyOf(items);
        majorCost = scenario.defuzzifier().apply(scenario.major(instance));
        fees = new DeliveryFees(instance.suppliers(), items);
    }

    /**
     * Builds the model. Items without demand are left out.
     *
     * @throws InputException if nothing has a demand, or an item that has one has no offer that may be used
     */
    public static CostModel of(Instance instance, Scenario scenario) {
        Map<String, List<Offer>> offers = instance.allowedOffers();
        List<ItemCosts> items = new ArrayList<>();
        for (Item item : instance.items()) {
            if (item.demand() > 0) {
                List<Offer> its = offers.getOrDefault(item.name(), List.of());
                if (its.isEmpty()) {
                    throw new InputException(Texts.get("model.noOffer", item.name()));
                }

                items.add(ItemCosts.of(item, its, scenario));
            }
        }
        if (items.isEmpty()) {
            throw new InputException(Texts.get("model.nothingToBuy"));
        }
        return new CostModel(instance, scenario, items);
    }

    public Instance instance() {
        return instance;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The items that have a demand. A {@link Selection} and a priced plan's lines follow this order. */
    public List<ItemCosts> items() {
        return items;
    }

    /** Defuzzified, where it has a range. */
    public double majorCost() {
        return majorCost;
    }

    @Internal
    public DeliveryFees fees() {
        return fees;
    }

    /** Infinite if there is no limit. */
    public double capacity() {
        return Objects.requireNonNullElse(instance.capacity(), Double.POSITIVE_INFINITY);
    }

    /** Infinite if there is no limit. */
    public double budget() {
        return Objects.requireNonNullElse(instance.budget(), Double.POSITIVE_INFINITY);
    }

    /** In years; 0 if any cycle is allowed. With only suppliers' fees and no step of its own, it is one day. */
    public double cycleStep() {
        return Days.toYears(
                Objects.requireNonNullElse(instance.cycleStepDays(), majorCost() == 0 && fees.any() ? 1.0 : 0.0));
    }

    /**
     * Checks that costs do not fall for ever as a cycle shrinks or grows. Every solver calls this first.
     *
     * @throws InputException saying what to enter, if no plan is cheapest
     */
    public void requireOptimum() {
        Boundedness.require(this);
    }
}
