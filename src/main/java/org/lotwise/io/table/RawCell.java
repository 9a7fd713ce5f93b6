package org.lotwise.io.table;

import org.lotwise.model.draft.Row;

/**
 * A cell as its file holds it.
 *
 * @param text a workbook's number has a decimal point and no grouping, whatever it shows
 * @param currency the sign in a number's format, or ""
 * @param unit the words that a number's format shows beside it, such as "/month", or ""
 */
public record RawCell(String text, Kind kind, String currency, String unit) {
    static final RawCell EMPTY = text("");

    RawCell(String text, Kind kind, String currency) {
        this(text, kind, currency, "");
    }

    /** What the file says that a cell is. In a text file all is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A fraction that is shown as a percentage. */
        PERCENT,
        DATE,
        ERROR,
        /** A formula whose value was not saved. */
        UNCOMPUTED
    }

    public static RawCell text(String text) {
        // trim() also takes off the NULs that fixed-width exports pad with.
        return new RawCell(Row.tidy(text.trim()), Kind.TEXT, "");
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean startsWithDigit() {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }
}
