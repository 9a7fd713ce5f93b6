package org.lotwise.model.draft;

import java.util.List;
import java.util.Set;
import org.lotwise.api.Internal;

/** The columns that the window shows together. */
@Internal
public enum ColumnGroup {
    /** The paper's model. */
    BASICS,
    /** Purchasing terms, which stay out of sight until they are asked for or used. */
    TERMS,
    /** What is on the shelves and on its way, and where it may come from. */
    STOCK,
    /** What running out costs, and how much use varies. */
    SHORTAGES,
    /** What was used. It is imported, counted and drawn, and stands in no grid. */
    HISTORY,
    /** The days that the orders cover. */
    HORIZON,
    /** How each item is bought now, to hold the plan against. */
    TODAY,
    /** Codes and addresses, which change no result. */
    LABELS,
    /** What Lotwise notes for itself; it is not typed, and changes no result. */
    BOOKKEEPING;

    /** Whether its fields go into a plan or into orders. */
    public boolean shapesResults() {
        return compareTo(TODAY) < 0;
    }

    /** A table's fields in these groups, without the corners of ranges, which have a page of their own. */
    public static List<Field> fields(Table table, Set<ColumnGroup> groups) {
        return table.fields().stream()
                .filter(field -> groups.contains(field.spec().group())
                        && RangeField.of(field).isEmpty())
                .toList();
    }
}
