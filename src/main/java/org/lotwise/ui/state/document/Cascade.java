package org.lotwise.ui.state.document;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Spelling;

/** Keeps a draft's tables in step: what refers to a renamed or deleted row follows it. */
public final class Cascade {
    /** A list of names, and the column of offers that refers to it. */
    private record Link(Field name, Field inOffers) {
        List<Field> references() {
            return Arrays.stream(Field.values())
                    .filter(field -> field.spec().refersTo().equals(Optional.of(name.table())))
                    .toList();
        }
    }

    private static final Link ITEMS = new Link(Field.ITEM_NAME, Field.OFFER_ITEM);
    private static final Link SUPPLIERS = new Link(Field.SUPPLIER_NAME, Field.OFFER_SUPPLIER);

    private Cascade() {}

    /** Replaces a table's rows. Each old row must keep its position; new ones come at the end. */
    public static Draft edit(Draft before, Table table, List<Row> rows) {
        Draft after = before.withRows(table, rows);
        if (!List.of(Table.ITEMS, Table.SUPPLIERS, Table.OFFERS, Table.BREAKS).contains(table)
                || sameKeys(before.rows(table), rows)) {
            return after;
        }
        return withOffersForPrices(
                switch (table) {
                    case ITEMS -> rename(before, after, ITEMS);
                    case SUPPLIERS -> rename(before, after, SUPPLIERS);
                    case OFFERS -> movePrices(before, after);
                    default -> withoutEmptiedOffers(before, withSuppliersForPrices(before, after));
                });
    }

    /** Deletes rows by position, with all that hangs on them. */
    public static Draft delete(Draft before, Table table, Set<Integer> positions) {
        List<Row> rows = before.rows(table);
        Draft after = before.withRows(
                table,
                IntStream.range(0, rows.size())
                        .filter(i -> !positions.contains(i))
                        .mapToObj(rows::get)
                        .toList());
        return switch (table) {
            case ITEMS -> dropReferences(before, after, ITEMS);
            case SUPPLIERS -> dropReferences(before, after, SUPPLIERS);
            case OFFERS -> {
                Set<OfferKey> gone = minus(keys(before, table), keys(after, table));
                yield without(after, Table.BREAKS, row -> gone.contains(row.offerKey()));
            }
            case BREAKS -> withoutEmptiedOffers(before, after);
            default -> after;
        };
    }

    private static boolean sameKeys(List<Row> before, List<Row> after) {
        if (before.size() != after.size()) {
            return false;
        }
        List<Field> names = before.isEmpty() ? List.of() : before.get(0).table().keys();
        return IntStream.range(0, before.size())
                .allMatch(i -> before.get(i).equals(after.get(i))
                        || names.stream()
                                .allMatch(name -> before.get(i)
                                        .get(name)
                                        .equals(after.get(i).get(name))));
    }

    /** A rename onto a name that is taken does not carry through, or two rows' offers would merge for good. */
    private static Draft rename(Draft before, Draft after, Link link) {
        Set<String> oldNames = before.names(link.name());
        Set<String> newNames = after.names(link.name());
        Set<String> orphans = minus(before.names(link.inOffers()), oldNames);
        List<Row> oldRows = before.rows(link.name().table());
        Map<String, String> renamed = new HashMap<>();
        for (int i = 0; i < oldRows.size(); i++) {
            String from = oldRows.get(i).get(link.name());
            String to = after.rows(link.name().table()).get(i).get(link.name());
            if (to.isEmpty() || oldNames.contains(to)) {
                continue;
            }
            if (!from.isEmpty() && !newNames.contains(from)) {
                renamed.put(from, to);
            } else if (orphans.size() == 1 && !newNames.containsAll(orphans)) {
                // Offers under a name that no row has were orphaned while this row's name was blank or a duplicate.
                renamed.putIfAbsent(orphans.iterator().next(), to);
            }
        }
        Draft result = after;
        for (Field reference : link.references()) {
            result = map(
                    result,
                    reference.table(),
                    row -> Optional.ofNullable(renamed.get(row.get(reference)))
                            .map(name -> row.with(reference, name))
                            .orElse(row));
        }
        return result;
    }

    private static Draft movePrices(Draft before, Draft after) {
        Set<OfferKey> oldKeys = keys(before, Table.OFFERS);
        Set<OfferKey> newKeys = keys(after, Table.OFFERS);
        Map<OfferKey, OfferKey> moved = new HashMap<>();
        for (int i = 0; i < before.rows(Table.OFFERS).size(); i++) {
            OfferKey from = before.rows(Table.OFFERS).get(i).offerKey();
            OfferKey to = after.rows(Table.OFFERS).get(i).offerKey();
            if (!newKeys.contains(from) && !oldKeys.contains(to)) {
                moved.put(from, to);
            }
        }
        return map(
                after,
                Table.BREAKS,
                row -> Optional.ofNullable(moved.get(row.offerKey()))
                        .map(to -> row.with(Field.BREAK_ITEM, to.item()).with(Field.BREAK_SUPPLIER, to.supplier()))
                        .orElse(row));
    }

    /** A price from a new supplier adds the supplier, unless the name looks like a slip for one that was known. */
    private static Draft withSuppliersForPrices(Draft before, Draft after) {
        Set<String> known = after.names(Field.SUPPLIER_NAME);
        Set<String> fresh = minus(minus(after.names(Field.BREAK_SUPPLIER), known), before.names(Field.BREAK_SUPPLIER));
        return append(
                after,
                Table.SUPPLIERS,
                fresh.stream()
                        .limit(Limit.SUPPLIERS.most())
                        .filter(name -> Spelling.likelyMeant(name, known).isEmpty())
                        .map(name -> Row.empty(Table.SUPPLIERS).with(Field.SUPPLIER_NAME, name)));
    }

    private static Draft withOffersForPrices(Draft draft) {
        Set<String> items = draft.names(Field.ITEM_NAME);
        Set<String> suppliers = draft.names(Field.SUPPLIER_NAME);
        return append(
                draft,
                Table.OFFERS,
                minus(keys(draft, Table.BREAKS), keys(draft, Table.OFFERS)).stream()
                        .filter(key -> items.contains(key.item()) && suppliers.contains(key.supplier()))
                        .map(Cascade::bareOffer));
    }

    /** An offer that only its prices brought about goes with the last of them. */
    private static Draft withoutEmptiedOffers(Draft before, Draft after) {
        Set<OfferKey> emptied = minus(keys(before, Table.BREAKS), keys(after, Table.BREAKS));
        return without(
                after, Table.OFFERS, row -> emptied.contains(row.offerKey()) && row.equals(bareOffer(row.offerKey())));
    }

    private static Row bareOffer(OfferKey key) {
        return Row.empty(Table.OFFERS)
                .with(Field.OFFER_ITEM, key.item())
                .with(Field.OFFER_SUPPLIER, key.supplier())
                .with(Field.MINOR_COST, "0");
    }

    private static Draft dropReferences(Draft before, Draft after, Link link) {
        Set<String> gone = minus(before.names(link.name()), after.names(link.name()));
        Draft result = after;
        for (Field reference : link.references()) {
            Predicate<Row> refers = row -> gone.contains(row.get(reference));
            if (reference.table() == Table.ORDERS) {
                // Past orders stay readable.
                continue;
            }
            // An event with an empty name would be about all items or suppliers.
            result = reference.spec().isRequired() || reference.table() == Table.EVENTS
                    ? without(result, reference.table(), refers)
                    : map(result, reference.table(), row -> refers.test(row) ? row.with(reference, "") : row);
        }
        return result;
    }

    private static Set<OfferKey> keys(Draft draft, Table table) {
        return draft.rows(table).stream().map(Row::offerKey).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static <T> Set<T> minus(Set<T> all, Set<T> others) {
        return all.stream()
                .filter(Predicate.not(others::contains))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Draft map(Draft draft, Table table, UnaryOperator<Row> change) {
        return replace(draft, table, draft.rows(table).stream().map(change));
    }

    private static Draft without(Draft draft, Table table, Predicate<Row> unwanted) {
        return replace(draft, table, draft.rows(table).stream().filter(unwanted.negate()));
    }

    private static Draft append(Draft draft, Table table, Stream<Row> more) {
        return replace(draft, table, Stream.concat(draft.rows(table).stream(), more));
    }

    // An unchanged table keeps its list, so that the undo history shares it.
    private static Draft replace(Draft draft, Table table, Stream<Row> rows) {
        List<Row> list = rows.toList();
        return list.equals(draft.rows(table)) ? draft : draft.withRows(table, list);
    }
}
