package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

/** Reads workbooks and CSV files as buyers keep them. Nothing in a file, and no missing file, makes it throw. */
public final class SheetImport {
    private SheetImport() {}

    /** Reads files that together hold an instance, or part of one. */
    public static ImportPreview preview(List<Path> files, ImportOptions options) {
        return previewFor(Draft.EMPTY, files, options);
    }

    /** Reads a price list for a {@link PriceListMerge}. Names are matched to the open draft's, and so is the currency. */
    public static ImportPreview previewFor(Draft open, List<Path> files, ImportOptions options) {
        List<ImportPass.Input> inputs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Path file : new LinkedHashSet<>(files)) {
            String name = SafeFiles.nameOf(file);
            boolean shared = files.stream()
                            .distinct()
                            .filter(other -> SafeFiles.nameOf(other).equals(name))
                            .count()
                    > 1;
            String source = shared ? file.toString() : name;
            try {
                SourceFile opened = SourceFile.open(file, source, options.encoding());
                if (options.columns().isEmpty()) {
                    BreakCount.check(opened);
                }
                inputs.add(new ImportPass.Input(source, opened, options.decimalMark()));
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        }
        ImportPreview read = read(open, inputs, options);
        faults.addAll(read.faults());
        faults.addAll(read.loaded().review().wrongValues());
        return new ImportPreview(
                read.tables(), read.encoding(), read.ambiguousNumbers(), read.assumedSupplier(), faults, read.loaded());
    }

    // Rows are streamed to save memory, so what shows only at the end of the files takes a second reading.
    private static ImportPreview read(Draft open, List<ImportPass.Input> inputs, ImportOptions options) {
        ImportPass pass = new ImportPass(open, inputs, options);
        pass.read();
        ImportOptions joined = TableJoin.options(pass.tables(), open.names(Field.ITEM_NAME), options);
        List<ImportPass.Input> learnt = pass.learnt();
        if (!joined.equals(options)
                || !learnt.equals(inputs)
                || inputs.stream().anyMatch(input -> input.file().needsSecondReading())) {
            pass = new ImportPass(open, learnt, joined);
            pass.read();
        }
        return pass.finish();
    }
}
