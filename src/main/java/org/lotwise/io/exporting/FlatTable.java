package org.lotwise.io.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.table.OutputTable;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/**
 * A draft as one table with a row for each price break. The settings stand in the first row; suppliers without offers,
 * scenarios, orders and events get rows of their own at the end. Columns that nothing uses are left out.
 */
final class FlatTable {
    private static final List<Field> ALWAYS = List.of(
            Field.ITEM_NAME,
            Field.DEMAND,
            Field.VOLUME,
            Field.HOLDING_COST,
            Field.SUPPLIER_NAME,
            Field.MINOR_COST,
            Field.FROM,
            Field.PRICE);

    private final Draft draft;
    private final List<Field> fields;
    private final Map<String, List<Row>> supplierRows;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Set<String> suppliers = new LinkedHashSet<>();
    private final List<Row> offers = new ArrayList<>();

    FlatTable(Draft draft) {
        this.draft = draft;
        supplierRows = grouped(Table.SUPPLIERS, row -> row.get(Field.SUPPLIER_NAME));
        Set<Role> taken = new HashSet<>();
        Stream<Field> used = Stream.of(
                        Table.ITEMS,
                        Table.SUPPLIERS,
                        Table.OFFERS,
                        Table.SETTINGS,
                        Table.SCENARIOS,
                        Table.OPEN_ORDERS,
                        Table.EVENTS,
                        Table.ORDERS,
                        Table.SUGGESTED_LINES)
                .flatMap(table -> table.fields().stream())
                .filter(field -> draft.rows(field.table()).stream()
                        .anyMatch(row -> !row.get(field).isEmpty()));
        fields = Stream.concat(ALWAYS.stream(), used)
                .filter(field -> taken.add(Role.of(field)))
                .toList();
        layOut();
    }

    OutputTable sheet() {
        return new OutputTable("", fields.stream().map(Field::sheetHeader).toList(), rows);
    }

    /** Whether suppliers and offers come in the draft's order, though the rows go item by item. */
    boolean keepsOrder() {
        return List.copyOf(suppliers).equals(List.copyOf(draft.names(Field.SUPPLIER_NAME)))
                && offers.equals(filled(Table.OFFERS));
    }

    private void layOut() {
        Map<String, List<Row>> offersByItem = grouped(Table.OFFERS, row -> row.get(Field.OFFER_ITEM));
        Map<OfferKey, List<Row>> breaks = grouped(Table.BREAKS, Row::offerKey);
        for (Row item : filled(Table.ITEMS)) {
            List<Row> its = offersByItem.remove(item.get(Field.ITEM_NAME));
            if (its == null) {
                add(List.of(item));
            } else {
                its.forEach(offer -> addOffer(item, offer, breaks.remove(offer.offerKey())));
            }
        }
        // What an unfinished draft has left over is written too, under the names that it gives.
        offersByItem.values().stream()
                .flatMap(List::stream)
                .forEach(offer -> addOffer(
                        named(Field.ITEM_NAME, offer.offerKey().item()), offer, breaks.remove(offer.offerKey())));
        breaks.forEach((key, prices) -> prices.forEach(price ->
                add(List.of(named(Field.ITEM_NAME, key.item()), named(Field.SUPPLIER_NAME, key.supplier()), price))));
        for (String supplier : draft.names(Field.SUPPLIER_NAME)) {
            if (suppliers.add(supplier)) {
                add(List.of(supplier(supplier)));
            }
        }
        Stream.of(Table.SCENARIOS, Table.OPEN_ORDERS, Table.EVENTS, Table.ORDERS, Table.SUGGESTED_LINES)
                .flatMap(table -> filled(table).stream())
                .forEach(row -> add(List.of(row)));
        if (rows.isEmpty() && !draft.settings().isEmpty()) {
            add(List.of());
        }
    }

    private void addOffer(Row item, Row offer, @Nullable List<Row> prices) {
        Row supplier = supplier(offer.offerKey().supplier());
        suppliers.add(offer.offerKey().supplier());
        offers.add(offer);
        for (Row price : prices == null ? List.of(Row.empty(Table.BREAKS)) : prices) {
            add(List.of(item, supplier, offer, price));
        }
    }

    private void add(List<Row> parts) {
        Object[] cells = new Object[fields.size()];
        Arrays.fill(cells, "");
        for (Row part : rows.isEmpty()
                ? Stream.concat(parts.stream(), Stream.of(draft.settings())).toList()
                : parts) {
            for (int i = 0; i < cells.length; i++) {
                if (fields.get(i).table() == part.table()) {
                    cells[i] = DraftExport.cell(part, fields.get(i));
                }
            }
        }
        rows.add(Arrays.asList(cells));
    }

    private Row supplier(String name) {
        return supplierRows
                .getOrDefault(name, List.of(named(Field.SUPPLIER_NAME, name)))
                .get(0);
    }

    private static Row named(Field field, String name) {
        return Row.empty(field.table()).with(field, name);
    }

    private List<Row> filled(Table table) {
        return draft.rows(table).stream().filter(row -> !row.isEmpty()).toList();
    }

    private <K> Map<K, List<Row>> grouped(Table table, Function<Row, K> key) {
        return filled(table).stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
