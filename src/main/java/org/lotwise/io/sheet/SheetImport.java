package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.Choices;
import org.lotwise.io.importing.Importer;
import org.lotwise.io.importing.Reading;
import org.lotwise.io.importing.TableOutline;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.values.NumberStyle;
import org.lotwise.io.table.PastedCells;
import org.lotwise.io.table.RawRow;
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
        return previewOf(Importer.read(open, files, choices(options)));
    }

    /** Likewise reads a block of cells, which messages call by a name. */
    @Internal
    public static ImportPreview previewFor(Draft open, String name, List<List<String>> cells, ImportOptions options) {
        return previewOf(Importer.read(open, new PastedCells(name, cells), choices(options)));
    }

    private static ImportPreview previewOf(Reading read) {
        return new ImportPreview(
                read.tables().stream().map(SheetImport::found).toList(),
                read.encoding(),
                read.ambiguousNumbers(),
                read.tables().stream().anyMatch(TableOutline::assumedSupplier),
                read.faults(),
                read.loaded(),
                read.questions().stream().map(ImportQuestion::of).toList());
    }

    private static Choices choices(ImportOptions options) {
        Map<ColumnKey, Role> columns = new HashMap<>();
        options.columns()
                .forEach((ref, meaning) ->
                        columns.put(new ColumnKey(ref.source(), ref.headerRow(), ref.index()), meaning.role()));
        DecimalMark mark = options.decimalMark();
        return new Choices(
                options.encoding(),
                mark == null ? null : NumberStyle.Mark.valueOf(mark.name()),
                options.supplier(),
                columns,
                options.answers(),
                LocalDate.now(ZoneId.systemDefault()));
    }

    private static FoundTable found(TableOutline table) {
        int row = table.header().row();
        return new FoundTable(
                table.source(),
                row,
                table.layout().columns().stream()
                        .map(column -> new FoundTable.FoundColumn(
                                new ColumnRef(table.source(), row, column.index()),
                                RawRow.letter(column.index()),
                                column.header(),
                                new Meaning(column.shownRole())))
                        .toList(),
                table.firstRows());
    }
}
