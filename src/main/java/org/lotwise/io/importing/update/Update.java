package org.lotwise.io.importing.update;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lotwise.model.InputException;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/**
 * The open draft with an imported one written into it, by name.
 *
 * @param leftOut the items that only the import has, if they were not added
 */
public record Update(Draft draft, List<Change> changes, List<String> leftOut) {
    /**
     * How far an import reaches.
     *
     * @param unlisted for a supplier's whole list, whose breaks replace an offer's own; else {@link Merger.Unlisted#UNMENTIONED}, and the other breaks stay
     */
    public record Scope(boolean addsItems, Merger.Unlisted unlisted) {
        /** Of pasted cells, which add what is new and remove nothing. */
        public static final Scope PASTE = new Scope(true, Merger.Unlisted.UNMENTIONED);
    }

    /**
     * Makes the update.
     *
     * @param today the day of a count that names none
     * @throws InputException if the open draft cannot take a count
     */
    public static Update of(Draft open, Draft sheets, Scope scope, LocalDate today) {
        Draft imported = AnnouncedPrices.dated(open, sheets, today);
        List<Change> changes = new ArrayList<>();
        Set<String> known = open.names(Field.ITEM_NAME);
        Predicate<String> taken = item -> scope.addsItems() || known.contains(item);
        RowUpdate rows = new RowUpdate(changes);
        Draft draft = rows.items(open, imported, taken, today);
        draft = rows.others(draft, imported);
        Draft list = scope.unlisted() == Merger.Unlisted.UNMENTIONED ? withOtherBreaks(open, imported) : imported;
        Merger.Merged merged = new Merger(draft, list, false, scope.unlisted()).merge();
        changes.addAll(merged.changes());
        draft = new EventUpdate(changes, today)
                .of(merged.draft(), open, imported, taken, scope.unlisted() != Merger.Unlisted.UNMENTIONED);
        draft = new OrderUpdate(changes).of(draft, imported, taken);
        // A table that has not changed keeps its list, so that the undo history shares it.
        Draft shared = open;
        for (Table table : Table.values()) {
            shared = draft.rows(table).equals(open.rows(table)) ? shared : shared.withRows(table, draft.rows(table));
        }
        return new Update(
                shared,
                changes,
                imported.names(Field.ITEM_NAME).stream().filter(taken.negate()).toList());
    }

    /** The imported breaks among the offers' others. A price without a quantity is the offer's first, and leaves its minimum order as it is. */
    private static Draft withOtherBreaks(Draft open, Draft imported) {
        Map<OfferKey, List<Row>> old = open.rows(Table.BREAKS).stream().collect(Collectors.groupingBy(Row::offerKey));
        List<Row> all = new ArrayList<>();
        imported.rows(Table.BREAKS).stream()
                .collect(Collectors.groupingBy(Row::offerKey, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, listed) -> {
                    NavigableMap<Double, Row> breaks = new TreeMap<>();
                    old.getOrDefault(key, List.of()).forEach(row -> breaks.put(row.number(Field.FROM), row));
                    for (Row row : listed) {
                        boolean first = listed.size() == 1 && row.number(Field.FROM) == 0 && !breaks.isEmpty();
                        Row placed = first
                                ? row.with(
                                        Field.FROM,
                                        breaks.firstEntry().getValue().get(Field.FROM))
                                : row;
                        breaks.put(placed.number(Field.FROM), placed);
                    }
                    all.addAll(breaks.values());
                });
        return imported.withRows(Table.BREAKS, all);
    }
}
