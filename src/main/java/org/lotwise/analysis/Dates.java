package org.lotwise.analysis;

import java.time.LocalDate;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Reads typed dates. Only year-first ones are taken, since 01/02/2027 is two different days in two regions. */
public final class Dates {

    private Dates() {}

    /**
     * The date.
     *
     * @throws InputException if the text is none, or one before spreadsheets' calendar begins
     */
    public static LocalDate parse(String text) {
        return WrittenDate.yearFirst(text)
                .orElseThrow(() -> new InputException(Texts.get("analysis.badDate", Texts.excerpt(text))));
    }
}
