package org.lotwise.ui.grid;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.SheetSource;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;

/**
 * Pasted cells with their row of headers, to be read as an import.
 *
 * @param options what the page and the user's region say of them
 */
public record PastedTable(List<List<String>> rows, ImportOptions options) {
    public SheetSource source() {
        return SheetSource.of(Texts.get("grid.pastedCells"), rows);
    }

    GuidedImport read(Draft open) {
        return GuidedImport.asUpdate(source(), open, options, GuidedImport.Leave.PASTE, rowsRead -> {});
    }

    /** Writes what was read into the document, as one step, and says what became of it. */
    public void apply(Workspace workspace, GuidedImport imported) {
        ImportPreview read = imported.preview();
        Draft before = workspace.document().draft();
        Draft pasted = read.loaded().draft();
        Draft after = imported.outcome();
        workspace.take(after);
        List<FoundTable.FoundColumn> columns = read.tables().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !column.header().isEmpty())
                .toList();
        String taken = columns.stream()
                .map(FoundTable.FoundColumn::meaning)
                .filter(meaning -> !meaning.equals(Meaning.IGNORED))
                .map(Meaning::label)
                .distinct()
                .collect(Collectors.joining(", "));
        int items = after.rows(Table.ITEMS).size() - before.rows(Table.ITEMS).size();
        Set<OfferKey> offers =
                pasted.rows(Table.BREAKS).stream().map(Row::offerKey).collect(Collectors.toSet());
        long kept = after.rows(Table.BREAKS).stream()
                        .filter(step -> offers.contains(step.offerKey()))
                        .count()
                - pasted.rows(Table.BREAKS).size();
        Stream<String> sentences = Stream.of(
                Texts.get("grid.pastedByHeaders", rows.size() - 1, taken),
                items > 0 ? Texts.get("grid.itemsAdded", items) : "",
                kept > 0 ? Texts.get("grid.breaksKept", kept) : "");
        workspace
                .status()
                .set(Stream.concat(sentences, read.notes().stream().limit(3))
                        .filter(sentence -> !sentence.isEmpty())
                        .collect(Texts.joiningSentences()));
    }
}
