package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.util.List;
import org.lotwise.io.exporting.DraftExport;
import org.lotwise.model.draft.Draft;

/** Saves a draft as a workbook or as one flat table, which both import back to the same instance. */
public final class DraftSheets {
    private DraftSheets() {}

    /**
     * Saves atomically as .xlsx, .csv or .tsv. The empty draft gives the template.
     *
     * @return warnings of what the file cannot hold
     * @throws InputException if it cannot be written
     */
    public static List<String> save(Draft draft, Path file) {
        return DraftExport.save(draft, file);
    }
}
