package org.lotwise.io.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.demand.History;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** Compares an import with its entry in an expected.json. An item is found by its name, or by "#CODE". */
final class RightValues {
    private static final Map<String, Field> OF_ITEM =
            Map.of("demand", Field.DEMAND, "stock", Field.STOCK, "safetyStock", Field.SAFETY_STOCK);
    private static final Map<String, Field> OF_OFFER =
            Map.of("packSize", Field.PACK_SIZE, "leadTimeDays", Field.LEAD_TIME);

    private final Draft draft;
    private final List<String> differences = new ArrayList<>();

    private RightValues(Draft draft) {
        this.draft = draft;
    }

    static List<String> differences(Draft draft, JsonNode right) {
        RightValues values = new RightValues(draft);
        values.compare(right);
        return values.differences;
    }

    private void compare(JsonNode right) {
        right.path("items")
                .properties()
                .forEach(entry -> item(entry.getKey()).ifPresent(item -> compareItem(item, entry.getValue())));
        same("items", draft.rows(Table.ITEMS).size(), right.path("items").size(), 0);
        right.path("offers")
                .forEach(offer -> item(offer.get("item").asText()).ifPresent(item -> compareOffer(item, offer)));
        if (right.has("offers") || right.has("noOffers")) {
            long priced = draft.rows(Table.BREAKS).stream()
                    .map(Row::offerKey)
                    .distinct()
                    .count();
            same("offers", (double) priced, right.path("offers").size(), 0);
        }
        right.path("used")
                .properties()
                .forEach(entry -> item(entry.getKey())
                        .ifPresent(item -> same(
                                entry.getKey() + " used",
                                HistoryCells.of(item).map(History::total).orElse(Double.NaN),
                                entry.getValue().asDouble(),
                                1e-9)));
        right.path("onOrder")
                .properties()
                .forEach(entry -> item(entry.getKey())
                        .ifPresent(item -> same(
                                entry.getKey() + " on order",
                                coming().filter(row -> row.get(Field.OPEN_ITEM).equals(item.get(Field.ITEM_NAME)))
                                        .mapToDouble(row -> row.number(Field.OPEN_QUANTITY))
                                        .sum(),
                                entry.getValue().asDouble(),
                                1e-9)));
        same(
                "all on order",
                coming().mapToDouble(row -> row.number(Field.OPEN_QUANTITY)).sum(),
                right.path("onOrder").properties().stream()
                        .mapToDouble(entry -> entry.getValue().asDouble())
                        .sum(),
                1e-9);
    }

    private void compareItem(Row item, JsonNode right) {
        String name = item.get(Field.ITEM_NAME);
        // A code that a header calls the supplier's is kept with the offer.
        Stream<String> codes = Stream.concat(
                Stream.of(item.get(Field.CODE)),
                draft.rows(Table.OFFERS).stream()
                        .filter(offer -> offer.get(Field.OFFER_ITEM).equals(name))
                        .map(offer -> offer.get(Field.ARTICLE_CODE)));
        if (right.has("code") && codes.noneMatch(right.get("code").asText()::equals)) {
            differences.add(name + " has the code " + item.get(Field.CODE));
        }
        OF_ITEM.forEach((key, field) -> {
            // A history gives its average as the demand.
            if (right.has(key) || HistoryCells.of(item).isEmpty() || field != Field.DEMAND) {
                same(
                        name + " " + key,
                        item.get(field).isEmpty() ? 0 : item.number(field),
                        right.path(key).asDouble(),
                        field == Field.DEMAND ? 0.02 : 1e-9);
            }
        });
    }

    private void compareOffer(Row item, JsonNode right) {
        String name = item.get(Field.ITEM_NAME);
        Optional<Row> found = draft.rows(Table.OFFERS).stream()
                .filter(row -> row.get(Field.OFFER_ITEM).equals(name))
                .filter(row -> !right.hasNonNull("supplier")
                        || row.get(Field.OFFER_SUPPLIER)
                                .equals(right.get("supplier").asText()))
                .findFirst();
        if (found.isEmpty()) {
            differences.add(name + " has no offer of " + right.get("supplier"));
            return;
        }
        Row offer = found.get();
        OF_OFFER.forEach((key, field) -> {
            if (right.has(key)) {
                double usual = field == Field.PACK_SIZE ? 1 : 0;
                same(
                        name + " " + key,
                        offer.get(field).isEmpty() ? usual : offer.number(field),
                        right.get(key).asDouble(),
                        1e-9);
            }
        });
        List<Row> breaks = draft.rows(Table.BREAKS).stream()
                .filter(row -> row.offerKey().equals(offer.offerKey()))
                .toList();
        JsonNode prices = right.get("prices");
        same(name + " breaks", breaks.size(), prices.size(), 0);
        for (int i = 0; i < Math.min(breaks.size(), prices.size()); i++) {
            // A price from the first unit is one from 0.
            same(
                    name + " from",
                    Math.max(1, breaks.get(i).number(Field.FROM)),
                    Math.max(1, prices.get(i).get(0).asDouble()),
                    0);
            same(
                    name + " price",
                    breaks.get(i).number(Field.PRICE),
                    prices.get(i).get(1).asDouble(),
                    0.002);
        }
    }

    private Stream<Row> coming() {
        return Stream.concat(draft.rows(Table.OPEN_ORDERS).stream(), OrderRows.asOpenOrders(draft).stream());
    }

    private Optional<Row> item(String key) {
        Optional<Row> found = draft.rows(Table.ITEMS).stream()
                .filter(row -> key.equals(row.get(Field.ITEM_NAME)) || key.equals("#" + row.get(Field.CODE)))
                .findFirst();
        if (found.isEmpty()) {
            differences.add(key + " is missing");
        }
        return found;
    }

    private void same(String what, double value, double right, double share) {
        if (!(Math.abs(value - right) <= share * Math.abs(right))) {
            differences.add(what + " is " + value + ", not " + right);
        }
    }
}
