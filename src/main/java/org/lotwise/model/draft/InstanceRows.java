package org.lotwise.model.draft;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.demand.Forecast;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Supplier;

/** Lays an instance out as the rows of a draft. */
final class InstanceRows {
    private InstanceRows() {}

    static Draft draft(Instance instance) {
        Map<String, Double> leadTimes =
                instance.suppliers().stream().collect(Collectors.toMap(Supplier::name, Supplier::leadTimeDays));
        Draft draft = Draft.EMPTY
                .withRows(Table.SETTINGS, rows(RecordBinding.SETTINGS, List.of(instance)))
                .withRows(
                        Table.ITEMS,
                        instance.items().stream().map(InstanceRows::item).toList())
                .withRows(Table.SUPPLIERS, rows(RecordBinding.SUPPLIER, instance.suppliers()))
                .withRows(
                        Table.OFFERS,
                        instance.offers().stream()
                                .map(offer -> offer(offer, leadTimes.getOrDefault(offer.supplier(), 0.0)))
                                .toList())
                .withRows(
                        Table.BREAKS,
                        instance.offers().stream().flatMap(InstanceRows::breaks).toList())
                .withRows(Table.SCENARIOS, rows(RecordBinding.SCENARIO, instance.scenarios()))
                .withRows(Table.OPEN_ORDERS, rows(RecordBinding.OPEN_ORDER, instance.openOrders()))
                .withRows(
                        Table.EVENTS,
                        instance.outlook().events().stream()
                                .map(InstanceRows::event)
                                .toList())
                .withRows(Table.ORDERS, OrderRows.rows(instance.purchasing().orders()))
                .withRows(
                        Table.SUGGESTED_LINES,
                        rows(RecordBinding.SUGGESTED_LINE, instance.purchasing().suggestedLines()));
        return OrderRows.withoutRepeats(draft);
    }

    /** An empty cell stands for the supplier's lead time, so a 0 that differs from it is written out. */
    private static Row offer(Offer offer, double suppliersLeadTime) {
        return RecordBinding.OFFER
                .row(offer)
                .with(Field.LEAD_TIME, offer.leadTimeDays() == suppliersLeadTime ? null : offer.leadTimeDays());
    }

    /** The figure that an event's kind needs is written out even if it is 0. */
    private static Row event(Event event) {
        Row row = RecordBinding.EVENT.row(event);
        return switch (event.kind()) {
            case USE -> row.with(Field.EVENT_QUANTITY, event.quantity());
            case PRICE -> row.with(Field.EVENT_CHANGE, event.change());
            case UNAVAILABLE -> row;
        };
    }

    private static <R extends Record> List<Row> rows(RecordBinding<R> binding, List<R> records) {
        return records.stream().map(binding::row).toList();
    }

    /** A demand that was learnt stays out of its cell, so that it goes on following the history. */
    private static Row item(Item item) {
        Row row = RecordBinding.ITEM.row(item);
        Forecast forecast = item.outlook().forecast();
        return forecast != null && forecast.yearly() == item.demand() ? row.with(Field.DEMAND, "") : row;
    }

    private static Stream<Row> breaks(Offer offer) {
        return offer.prices().stream()
                .map(step -> RecordBinding.BREAK
                        .row(step)
                        .with(Field.BREAK_ITEM, offer.item())
                        .with(Field.BREAK_SUPPLIER, offer.supplier()));
    }
}
