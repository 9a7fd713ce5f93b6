package org.lotwise.io.importing.update;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.model.draft.WarningMarks;
import org.lotwise.text.Texts;

/** Merges a supplier's new price list into a draft. Rows that stay keep their places. */
public final class Merger {
    /** What becomes of a supplier's offers that the list does not have. */
    public enum Unlisted {
        KEPT,
        REMOVED,
        /** They stay without a word, since the list never claimed to be whole. */
        UNMENTIONED
    }

    /** The merged draft, its differences, and the items that only the list has. */
    public record Merged(Draft draft, List<Change> changes, List<String> unknownItems) {}

    private final Draft open;
    private final Draft list;
    private final boolean addUnknown;
    private final Unlisted unlisted;
    private final Map<OfferKey, List<Row>> oldPrices;
    private final Map<OfferKey, List<Row>> listedPrices;
    /** The breaks that take the place of an offer's own; none for an offer that goes. */
    private final Map<OfferKey, List<Row>> newPrices = new LinkedHashMap<>();

    private final List<Change> changes = new ArrayList<>();

    public Merger(Draft open, Draft list, boolean addUnknown, Unlisted unlisted) {
        this.open = open;
        this.list = list;
        this.addUnknown = addUnknown;
        this.unlisted = unlisted;
        oldPrices = open.rows(Table.BREAKS).stream().collect(Collectors.groupingBy(Row::offerKey));
        listedPrices = list.rows(Table.BREAKS).stream().collect(Collectors.groupingBy(Row::offerKey));
    }

    public Merged merge() {
        Set<String> unknown = list.names(Field.OFFER_ITEM);
        unknown.removeAll(open.names(Field.ITEM_NAME));

        Map<OfferKey, Row> listed = new LinkedHashMap<>();
        list.rows(Table.OFFERS).stream()
                .filter(offer ->
                        addUnknown || !unknown.contains(offer.offerKey().item()))
                .forEach(offer -> listed.put(offer.offerKey(), offer));
        Set<String> newSuppliers =
                listed.keySet().stream().map(OfferKey::supplier).collect(Collectors.toSet());
        newSuppliers.removeAll(open.names(Field.SUPPLIER_NAME));
        Draft merged = open.withRows(Table.OFFERS, offers(listed))
                .withRows(Table.BREAKS, breaks())
                .withRows(Table.ITEMS, extended(Field.ITEM_NAME, addUnknown ? unknown : Set.of()))
                .withRows(Table.SUPPLIERS, extended(Field.SUPPLIER_NAME, newSuppliers));
        return new Merged(WarningMarks.withReplacedPrices(open, merged), changes, List.copyOf(unknown));
    }

    private List<Row> offers(Map<OfferKey, Row> listed) {
        Set<String> suppliers = list.names(Field.OFFER_SUPPLIER);
        Map<OfferKey, Row> added = new LinkedHashMap<>(listed);
        List<Row> offers = new ArrayList<>();
        for (Row offer : open.rows(Table.OFFERS)) {
            OfferKey key = offer.offerKey();
            Row update = added.remove(key);
            if (update != null
                    || listed.containsKey(key)
                    || !suppliers.contains(key.supplier())
                    || unlisted == Unlisted.UNMENTIONED) {
                offers.add(update == null ? offer : updated(offer, update));
            } else if (unlisted == Unlisted.REMOVED) {
                change(key, Texts.get("sheet.change.removed"), summary(oldPrices.get(key)), "");
                newPrices.put(key, List.of());
            } else {
                change(key, Texts.get("sheet.change.kept"), summary(oldPrices.get(key)), summary(oldPrices.get(key)));
                offers.add(offer);
            }
        }
        added.forEach((key, offer) -> {
            change(key, Texts.get("sheet.change.added"), "", summary(listedPrices.get(key)));
            newPrices.put(key, listedPrices.getOrDefault(key, List.of()));
            offers.add(offer);
        });
        return offers;
    }

    private Row updated(Row offer, Row update) {
        OfferKey key = offer.offerKey();
        Row row = offer;
        for (Field field : Table.OFFERS.fields()) {
            String before = offer.get(field).isEmpty() && !field.choices().isEmpty()
                    ? field.choices().get(0)
                    : offer.get(field);
            if (!update.get(field).isEmpty() && !Change.isNone(before, update.get(field))) {
                // A code that is only learnt changes nothing.
                if (field != Field.ARTICLE_CODE || !before.isEmpty()) {
                    change(key, field.label(), Change.shown(field, before), Change.shown(field, update.get(field)));
                }
                row = row.with(field, update.get(field));
            }
        }
        if (listedPrices.containsKey(key)) {
            comparePrices(key, listedPrices.get(key));
        }
        return row;
    }

    private void comparePrices(OfferKey key, List<Row> listed) {
        Map<Double, String> before = byQuantity(oldPrices.get(key));
        Map<Double, String> after = byQuantity(listed);
        Set<Double> quantities = new TreeSet<>(before.keySet());
        quantities.addAll(after.keySet());
        for (double from : quantities) {
            String old = before.getOrDefault(from, "");
            String now = after.getOrDefault(from, "");
            if (!Change.isNone(old, now)) {
                change(
                        key,
                        Texts.get("sheet.change.price", from),
                        Change.shown(Field.PRICE, old),
                        Change.shown(Field.PRICE, now));
                newPrices.put(key, listed);
            }
        }
    }

    private List<Row> breaks() {
        Map<OfferKey, List<Row>> waiting = new LinkedHashMap<>(newPrices);
        List<Row> breaks = new ArrayList<>();
        for (Row row : open.rows(Table.BREAKS)) {
            if (newPrices.containsKey(row.offerKey())) {
                breaks.addAll(Objects.requireNonNullElse(waiting.remove(row.offerKey()), List.of()));
            } else {
                breaks.add(row);
            }
        }
        waiting.values().forEach(breaks::addAll);
        return breaks;
    }

    private List<Row> extended(Field name, Set<String> added) {
        return Stream.concat(
                        open.rows(name.table()).stream(),
                        list.rows(name.table()).stream().filter(row -> added.contains(row.get(name))))
                .toList();
    }

    private void change(OfferKey key, String what, String before, String after) {
        changes.add(new Change(key.item(), key.supplier(), what, before, after));
    }

    private static Map<Double, String> byQuantity(@Nullable List<Row> breaks) {
        Map<Double, String> prices = new TreeMap<>();
        if (breaks != null) {
            breaks.forEach(row -> prices.put(row.number(Field.FROM), row.get(Field.PRICE)));
        }
        return prices;
    }

    private static String summary(@Nullable List<Row> breaks) {
        return byQuantity(breaks).entrySet().stream()
                .map(step -> Texts.get("sheet.change.step", Change.shown(Field.PRICE, step.getValue()), step.getKey()))
                .collect(Collectors.joining("; "));
    }
}
