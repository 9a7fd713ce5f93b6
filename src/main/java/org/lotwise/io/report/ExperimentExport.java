package org.lotwise.io.report;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.api.Internal;
import org.lotwise.io.SafeFiles;
import org.lotwise.teaching.experiment.ExperimentTables;
import org.lotwise.text.Texts;

/** Saves an experiment's summary, its runs and its median convergence for a spreadsheet. */
@Internal
public final class ExperimentExport {
    private ExperimentExport() {}

    /** A workbook holds all three tables. A text file holds one, so two more go beside it. */
    public static List<Path> files(Path file) {
        String extension = SafeFiles.extensionOf(file);
        if (extension.equals("xlsx")) {
            return List.of(file);
        }
        String stem = SafeFiles.nameOf(file).replaceFirst("\\.[^.]*$", "");
        return List.of(
                file,
                file.resolveSibling(stem + "-runs." + extension),
                file.resolveSibling(stem + "-convergence." + extension));
    }

    /** Returns the files that it wrote. */
    public static List<Path> save(ExperimentTables tables, Path file) {
        Map<String, ResultTable> all = new LinkedHashMap<>();
        all.put(Texts.get("experiment.part.summary"), tables.summary());
        all.put(Texts.get("experiment.part.runs"), tables.runs());
        all.put(Texts.get("experiment.part.convergence"), tables.convergence());
        List<Path> files = files(file);
        if (files.size() == 1) {
            TableExport.save(all, file);
        } else {
            Iterator<Path> next = files.iterator();
            all.forEach((name, table) -> TableExport.save(Map.of(name, table), next.next()));
        }
        return files;
    }
}
