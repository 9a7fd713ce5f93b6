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
/** The days that the orders cover. */
HORIZON;

    /** A table's fields in these groups, without the corners of ranges, which have a page of their own. */
    public static List<Field> fields(Table table, Set<ColumnGroup> groups) {
        return table.fields().stream()
                .filter(field -> groups.contains(field.spec().group())
                        && RangeField.of(field).isEmpty())
                .toList();
    }
}
