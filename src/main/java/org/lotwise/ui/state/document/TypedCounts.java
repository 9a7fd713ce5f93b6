package org.lotwise.ui.state.document;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** The stock figures that were typed over those of an opened file. They are today's, whatever date the file's count has. */
public final class TypedCounts {
    private final String counted;
    private final Map<String, String> typed = new HashMap<>();

    TypedCounts(Draft opened) {
        counted = opened.settings().get(Field.STOCK_DATE);
    }

    public void add(Row item) {
        typed.put(item.get(Field.ITEM_NAME), item.get(Field.STOCK));
    }

    /** How many of them still stand in a draft. */
    public long in(Draft draft) {
        return draft.rows(Table.ITEMS).stream().filter(isTyped(draft)).count();
    }

    /** A draft that was rolled forward, with these items as they were before. */
    public Draft keptIn(Draft rolled, Draft before) {
        Map<String, Row> kept = new HashMap<>();
        before.rows(Table.ITEMS).stream()
                .filter(isTyped(before))
                .forEach(item -> kept.put(item.get(Field.ITEM_NAME), item));
        return rolled.withRows(
                Table.ITEMS,
                rolled.rows(Table.ITEMS).stream()
                        .map(item -> kept.getOrDefault(item.get(Field.ITEM_NAME), item))
                        .toList());
    }

    /** Whoever changes the date too types that day's figures. */
    private Predicate<Row> isTyped(Draft draft) {
        return item -> counted.equals(draft.settings().get(Field.STOCK_DATE))
                && item.get(Field.STOCK).equals(typed.get(item.get(Field.ITEM_NAME)));
    }
}
