package org.lotwise.model.draft;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.Discount;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.model.UncertainCost;
import org.lotwise.text.Numbers;

/** Lays an instance out as the rows of a draft. Defaults become empty cells. */
final class InstanceRows {
    private InstanceRows() {}

    static Draft draft(Instance instance) {
        Row settings = Row.empty(Table.SETTINGS)
                .with(Field.NAME, instance.name())
                .with(Field.CURRENCY, instance.currency())
                .with(Field.MAJOR_COST, instance.majorCost())
                .with(Field.CAPACITY, instance.capacity())
                .with(Field.BUDGET, instance.budget())
                .with(Field.CYCLE_STEP, instance.cycleStepDays());
        return Draft.EMPTY
                .withRows(Table.SETTINGS, List.of(settings))
                .withRows(
                        Table.ITEMS,
                        instance.items().stream().map(InstanceRows::item).toList())
                .withRows(
                        Table.SUPPLIERS,
                        instance.suppliers().stream()
                                .map(InstanceRows::supplier)
                                .toList())
                .withRows(
                        Table.OFFERS,
                        instance.offers().stream().map(InstanceRows::offer).toList())
                .withRows(
                        Table.BREAKS,
                        instance.offers().stream().flatMap(InstanceRows::breaks).toList())
                .withRows(
                        Table.SCENARIOS,
                        instance.scenarios().stream()
                                .map(InstanceRows::scenario)
                                .toList());
    }

    private static Row item(Item item) {
        return Row.empty(Table.ITEMS)
                .with(Field.ITEM_NAME, item.name())
                .with(Field.DEMAND, item.demand())
                .with(Field.VOLUME, item.volume())
                .with(Field.HOLDING_COST, unlessZero(item.holdingCost()))
                .with(RangeField.HOLDING_COST, item.holdingCost().range())
                .with(Field.HOLDING_RATE, unlessZero(item.holdingRate()))
                .with(RangeField.HOLDING_RATE, item.holdingRate().range())
                .with(Field.MAX_CYCLE, item.maxCycleDays());
    }

    private static Row supplier(Supplier supplier) {
        return Row.empty(Table.SUPPLIERS).with(Field.SUPPLIER_NAME, supplier.name());
    }

    private static Row offer(Offer offer) {
        return Row.empty(Table.OFFERS)
                .with(Field.OFFER_ITEM, offer.item())
                .with(Field.OFFER_SUPPLIER, offer.supplier())
                .with(Field.MINOR_COST, offer.minorCost().nominal())
                .with(RangeField.MINOR_COST, offer.minorCost().range())
                .with(
                        Field.DISCOUNT,
                        offer.discount() == Discount.ALL_UNITS
                                ? ""
                                : offer.discount().id())
                .with(Field.LEAD_TIME, offer.leadTimeDays() == 0 ? "" : Numbers.canonical(offer.leadTimeDays()));
    }

    private static Stream<Row> breaks(Offer offer) {
        Row owner = Row.empty(Table.BREAKS)
                .with(Field.BREAK_ITEM, offer.item())
                .with(Field.BREAK_SUPPLIER, offer.supplier());
        return offer.prices().stream()
                .map(step -> owner.with(Field.FROM, step.from()).with(Field.PRICE, step.price()));
    }

    private static Row scenario(Scenario scenario) {
        return Row.empty(Table.SCENARIOS)
                .with(Field.SCENARIO_NAME, scenario.name())
                .with(RangeField.HOLDING_FACTORS, scenario.holdingFactors())
                .with(RangeField.MINOR_FACTORS, scenario.minorFactors())
                .with(Field.DEFUZZIFIER, scenario.defuzzifier().id());
    }

    private static @Nullable Double unlessZero(UncertainCost cost) {
        return cost.equals(UncertainCost.ZERO) ? null : Double.valueOf(cost.nominal());
    }
}
