package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.util.List;
import org.lotwise.model.draft.Draft;

/** Reads workbooks and CSV files as buyers keep them. Nothing in a file, and no missing file, makes it throw. */
public final class SheetImport {
    private SheetImport() {}

    /** Reads files that together hold an instance, or part of one. */
    public static ImportPreview preview(List<Path> files, ImportOptions options) {
        return previewFor(Draft.EMPTY, files, options);
    }

    /** Reads a price list for a {@link PriceListMerge}. Names are matched to the open draft's, and so is the currency. */
    public static ImportPreview previewFor(Draft open, List<Path> files, ImportOptions options) {
        return SheetSource.of(files).preview(open, options, rows -> {});
    }
}
