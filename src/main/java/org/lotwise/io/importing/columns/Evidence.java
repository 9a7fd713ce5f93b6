package org.lotwise.io.importing.columns;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.words.Cue;

/**
 * What a layout is judged by, besides its header.
 *
 * @param sheet the sheet's name
 * @param titles the lines above the header
 * @param isSupplier whether a name is that of a supplier who is known already
 */
public record Evidence(
        String sheet,
        List<String> titles,
        Sample rows,
        Questions questions,
        Predicate<String> isSupplier,
        LocalDate today) {
    /** For a first look at a header, before any row has been read. */
    public static Evidence ofTitle(String sheet) {
        return new Evidence(
                sheet, List.of(), new Sample(List.of()), new Questions(Map.of()), name -> false, LocalDate.EPOCH);
    }

    /** Whether the sheet's name or a title has a phrase. */
    boolean says(Cue cue) {
        return cue.isIn(sheet) || titles.stream().anyMatch(cue::isIn);
    }

    boolean namesFirm(String text) {
        return isSupplier.test(text) || Cue.COMPANY.isIn(text);
    }
}
