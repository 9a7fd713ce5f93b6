package org.lotwise.io.importing.update;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lotwise.model.Event;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.LastingPrices;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Adds an import's events, and drops the changes of price that its prices already have in them. */
record EventUpdate(List<Change> changes, LocalDate today) {
    /** The draft has the new prices, and the open one the old. A whole list has all of its supplier's prices. */
    Draft of(Draft draft, Draft open, Draft imported, Predicate<String> taken, boolean wholeList) {
        if (draft.rows(Table.EVENTS).isEmpty() && imported.rows(Table.EVENTS).isEmpty()) {
            return draft;
        }
        List<Row> added = imported.rows(Table.EVENTS).stream()
                .filter(event -> event.get(Field.EVENT_ITEM).isEmpty() || taken.test(event.get(Field.EVENT_ITEM)))
                .toList();
        Set<Row> unchanged = new HashSet<>(open.rows(Table.BREAKS));
        Set<OfferKey> repriced = draft.rows(Table.BREAKS).stream()
                .filter(row -> !unchanged.contains(row))
                .map(Row::offerKey)
                .collect(Collectors.toSet());
        Set<OfferKey> redated = added.stream()
                .filter(EventUpdate::isOfPrice)
                .map(EventUpdate::offer)
                .collect(Collectors.toSet());
        Set<String> suppliers = repriced.stream().map(OfferKey::supplier).collect(Collectors.toSet());
        Set<Row> coming = Set.copyOf(LastingPrices.coming(draft, today));
        Set<OfferKey> lasting = LastingPrices.coming(imported, today).stream()
                .map(EventUpdate::offer)
                .collect(Collectors.toSet());
        Set<Row> fresh = new LinkedHashSet<>(added);
        List<Row> events = new ArrayList<>();
        for (Row event : draft.rows(Table.EVENTS)) {
            OfferKey offer = offer(event);
            boolean begun = WrittenDate.parse(event.get(Field.EVENT_FROM))
                    .filter(today::isBefore)
                    .isEmpty();
            boolean inPrices = begun
                    && (offer.item().isEmpty()
                            ? wholeList
                                    && suppliers.contains(offer.supplier())
                                    && event.get(Field.EVENT_TO).isEmpty()
                            : repriced.contains(offer));
            if (!fresh.remove(event) && isOfPrice(event) && (inPrices || redated.contains(offer))) {
                note(event, "sheet.change.eventDropped", described(event), "");
            } else if (coming.contains(event)
                    && !added.contains(event)
                    && lasting.stream().anyMatch(its -> LastingPrices.concerns(event, its))) {
                // The import has this change exactly for some offers. The others keep the announced figure.
                note(event, "sheet.change.eventDropped", described(event), "");
                draft.rows(Table.OFFERS).stream()
                        .map(Row::offerKey)
                        .filter(its -> LastingPrices.concerns(event, its) && !lasting.contains(its))
                        .forEach(its -> events.add(
                                event.with(Field.EVENT_ITEM, its.item()).with(Field.EVENT_SUPPLIER, its.supplier())));
            } else {
                events.add(event);
            }
        }
        fresh.forEach(event -> note(event, "sheet.change.event", "", described(event)));
        events.addAll(fresh);
        return draft.withRows(Table.EVENTS, events);
    }

    private void note(Row event, String key, String before, String after) {
        changes.add(new Change(
                event.get(Field.EVENT_ITEM), event.get(Field.EVENT_SUPPLIER), Texts.get(key), before, after));
    }

    private static String described(Row event) {
        double change = event.number(Field.EVENT_CHANGE);
        String what = isOfPrice(event)
                ? (change > 0 ? "+" : "") + Numbers.percent(change, 1)
                : Change.shown(Field.EVENT_KIND, event.get(Field.EVENT_KIND));
        String from = event.get(Field.EVENT_FROM);
        String to = event.get(Field.EVENT_TO);
        return to.isEmpty()
                ? (from.isEmpty() ? what : Texts.get("sheet.change.since", what, from))
                : from.isEmpty()
                        ? Texts.get("sheet.change.until", what, to)
                        : Texts.get("sheet.change.days", what, from, to);
    }

    private static boolean isOfPrice(Row event) {
        return event.get(Field.EVENT_KIND).equals(Event.Kind.PRICE.id());
    }

    private static OfferKey offer(Row event) {
        return new OfferKey(event.get(Field.EVENT_ITEM), event.get(Field.EVENT_SUPPLIER));
    }
}
