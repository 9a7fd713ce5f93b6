package org.lotwise.io.sheet;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.io.Loaded;
import org.lotwise.model.InputException;

/**
 * What an import would give.
 *
 * @param encoding the one that text files were read in, or, if they differ, the first that is not UTF-8; null for workbooks
 * @param ambiguousNumbers whether a file does not show its decimal mark; a fault until the options name one
 * @param assumedSupplier whether prices were credited to a supplier named after their sheet or file
 * @param faults what cannot be read, and wrong values, each with its place; data that is only missing is not among them
 * @param loaded what was read; with faults, it is incomplete
 * @param questions those of the faults that an answer settles
 */
public record ImportPreview(
        List<FoundTable> tables,
        @Nullable Charset encoding,
        boolean ambiguousNumbers,
        boolean assumedSupplier,
        List<String> faults,
        Loaded loaded,
        @Internal List<ImportQuestion> questions) {
    @Internal
    public ImportPreview {
        tables = List.copyOf(tables);
        faults = List.copyOf(faults);
        questions = List.copyOf(questions);
    }

    public ImportPreview(
            List<FoundTable> tables,
            @Nullable Charset encoding,
            boolean ambiguousNumbers,
            boolean assumedSupplier,
            List<String> faults,
            Loaded loaded) {
        this(tables, encoding, ambiguousNumbers, assumedSupplier, faults, loaded, List.of());
    }

    /** What was assumed, converted or passed over. */
    public List<String> notes() {
        return loaded.notes();
    }

    /**
     * What was read, finished or not.
     *
     * @throws InputException with every fault, if there are any
     */
    public Loaded require() {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return loaded;
    }
}
