package org.lotwise.io.importing;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.Loaded;
import org.lotwise.io.importing.question.Question;

/**
 * The result of one pass over the files of an import.
 *
 * @param encoding of the text files; if they differ, the first that is not UTF-8
 * @param ambiguousNumbers whether a file does not show its decimal mark
 */
public record Reading(
        List<TableOutline> tables,
        @Nullable Charset encoding,
        boolean ambiguousNumbers,
        List<Question> questions,
        List<String> faults,
        Loaded loaded) {
    Reading withFaults(List<String> others) {
        return new Reading(tables, encoding, ambiguousNumbers, questions, others, loaded);
    }
}
