package org.lotwise.analysis;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/** Reads typed dates. Only year-first ones are taken, since 01/02/2027 is two different days in two regions. */
public final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?");
    private static final int FIRST_YEAR = 1900;

    private Dates() {}

    /**
     * The date.
     *
     * @throws InputException if the text is none, or one before spreadsheets' calendar begins
     */
    public static LocalDate parse(String text) {
        Matcher parts = YEAR_FIRST.matcher(text.strip());
        String fault = Texts.get("analysis.badDate", Texts.excerpt(text));
        if (!parts.matches() || Integer.parseInt(parts.group(1)) <= FIRST_YEAR) {
            throw new InputException(fault);
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
        } catch (DateTimeException e) {
            throw new InputException(fault, e);
        }
    }
}
