package org.lotwise.model.draft;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.lotwise.api.Internal;
import org.lotwise.demand.CountedUse;
import org.lotwise.demand.History;
import org.lotwise.demand.HistoryText;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/** Reads and changes the history in an item's row. Thread-safe. */
@Internal
public final class HistoryCells {
    /** Every edit is followed by a review, which must not read millions of figures again. An entry goes with its cell. */
    private static final Map<String, History> READ = Collections.synchronizedMap(new WeakHashMap<>());

    /** An item's row after a count, with a warning if the count looks like a slip. */
    public record Counted(Row row, Optional<String> warning) {}

    private HistoryCells() {}

    /** Empty if the item has none, or its cell cannot be read. */
    public static Optional<History> of(Row item) {
        String cell = item.get(Field.HISTORY);
        try {
            return cell.isEmpty() ? Optional.empty() : Optional.of(parse(cell));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public static Row with(Row item, History history) {
        return item.with(Field.HISTORY, text(history));
    }

    /** Starts the item's history, or extends it as {@link History#extendedBy} does. */
    public static Row extended(Row item, History newer) {
        return with(item, of(item).map(older -> older.extendedBy(newer)).orElse(newer));
    }

    /**
     * Adds what was used between the mornings of two counts. Calling it again for the same days replaces the figure.
     *
     * @param used the last count, plus what was received, less this count; it may be negative
     * @param ranOut whether this count found the shelf empty
     */
    public static Counted counted(Row item, LocalDate lastCount, LocalDate today, double used, boolean ranOut) {
        Optional<History> before = of(item);
        if (before.isEmpty() && !item.get(Field.HISTORY).isEmpty()) {
            // The review reports the cell; overwriting it would lose what it holds.
            return new Counted(item, Optional.empty());
        }
        CountedUse use = CountedUse.of(before, item.number(Field.DEMAND), lastCount, today, used, ranOut);
        return new Counted(
                item.with(Field.HISTORY, use.history().map(HistoryCells::text).orElse("")),
                use.warning(Texts.excerpt(item.get(Field.ITEM_NAME))));
    }

    /** The text of a cell. */
    public static String text(History history) {
        String cell = HistoryText.format(history);
        READ.put(cell, history);
        return cell;
    }

    /** Throws {@link InputException} with what is wrong. */
    static History parse(String cell) {
        History history = READ.get(cell);
        if (history == null) {
            try {
                history = HistoryText.parse(cell);
            } catch (IllegalArgumentException e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
            }
            READ.put(cell, history);
        }
        return history;
    }
}
