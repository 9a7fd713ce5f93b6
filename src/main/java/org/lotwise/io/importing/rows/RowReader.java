package org.lotwise.io.importing.rows;

import org.jspecify.annotations.Nullable;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.OfferKey;

/** Reads the rows of a table whose layout is known into what is gathered. */
public interface RowReader {
    void read(RawRow row);

    /** Reports and stores what needs all the table's rows. */
    void finish();

    /** Whether a text is the name that the latest rows have, which a row of their subtotal repeats. */
    default boolean isCurrentName(String text) {
        return false;
    }

    /** Whether its prices were credited to a supplier named after its sheet. */
    boolean assumedSupplier();

    /** The first row that gave an item, for a worked example; null until there is one. */
    @Nullable
    Example example();

    /** A row with the names under which it was stored. */
    record Example(RawRow row, OfferKey key) {}
}
