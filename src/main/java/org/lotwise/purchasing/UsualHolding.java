package org.lotwise.purchasing;

import java.util.stream.Stream;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** A holding rate for the items whose holding cost the buyer does not know. */
public final class UsualHolding {
    /** A yearly share of the stock's value that covers the money tied up, space, insurance and spoilage. */
    public static final double RATE = 0.25;

    private UsualHolding() {}

    /** How many items have a demand, and neither a holding cost nor a rate. A typed 0 is an answer. */
    public static long lacking(Draft draft) {
        return draft.rows(Table.ITEMS).stream().filter(UsualHolding::lacks).count();
    }

    public static Draft filled(Draft draft, double rate) {
        return draft.withRows(
                Table.ITEMS,
                draft.rows(Table.ITEMS).stream()
                        .map(item -> lacks(item) ? item.with(Field.HOLDING_RATE, rate) : item)
                        .toList());
    }

    private static boolean lacks(Row item) {
        return item.hasDemand()
                && Stream.of(Field.HOLDING_COST, Field.HOLDING_COST_1, Field.HOLDING_RATE, Field.HOLDING_RATE_1)
                        .allMatch(field -> item.get(field).isEmpty());
    }
}
