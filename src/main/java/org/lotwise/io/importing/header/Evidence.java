package org.lotwise.io.importing.header;

import java.util.Map;
import java.util.function.Predicate;
import org.lotwise.io.importing.question.Questions;

/**
 * What a layout is judged by, besides its header.
 *
 * @param title the sheet's name
 * @param isSupplier whether a name is that of a supplier who is known already
 */
public record Evidence(String title, FirstRows rows, Questions questions, Predicate<String> isSupplier) {
    /** For a first look at a header, before any row has been read. */
    public static Evidence ofTitle(String title) {
        return new Evidence(title, FirstRows.NONE, new Questions(Map.of()), name -> false);
    }
}
