package org.lotwise.model.draft;

import java.util.List;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.Offer;

/** Lays an instance out as the rows of a draft. */
final class InstanceRows {
    private InstanceRows() {}

    static Draft draft(Instance instance) {
        return Draft.EMPTY
                .withRows(Table.SETTINGS, rows(RecordBinding.SETTINGS, List.of(instance)))
                .withRows(Table.ITEMS, rows(RecordBinding.ITEM, instance.items()))
                .withRows(Table.SUPPLIERS, rows(RecordBinding.SUPPLIER, instance.suppliers()))
                .withRows(Table.OFFERS, rows(RecordBinding.OFFER, instance.offers()))
                .withRows(
                        Table.BREAKS,
                        instance.offers().stream().flatMap(InstanceRows::breaks).toList())
                .withRows(Table.SCENARIOS, rows(RecordBinding.SCENARIO, instance.scenarios()))
                .withRows(Table.OPEN_ORDERS, rows(RecordBinding.OPEN_ORDER, instance.openOrders()));
    }

    private static <R extends Record> List<Row> rows(RecordBinding<R> binding, List<R> records) {
        return records.stream().map(binding::row).toList();
    }

    private static Stream<Row> breaks(Offer offer) {
        return offer.prices().stream()
                .map(step -> RecordBinding.BREAK
                        .row(step)
                        .with(Field.BREAK_ITEM, offer.item())
                        .with(Field.BREAK_SUPPLIER, offer.supplier()));
    }
}
