package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.Choices;
import org.lotwise.io.importing.Importer;
import org.lotwise.io.importing.Reading;
import org.lotwise.io.importing.TableOutline;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.values.NumberStyle;
import org.lotwise.io.table.PastedCells;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Draft;

/** The files or the pasted cells of an import. */
@Internal
public final class SheetSource {
    private final BiFunction<Draft, Choices, Reading> reader;

    private SheetSource(BiFunction<Draft, Choices, Reading> reader) {
        this.reader = reader;
    }

    public static SheetSource of(List<Path> files) {
        return new SheetSource((open, choices) -> Importer.read(open, files, choices));
    }

    /** A block of cells, which messages call by a name. */
    public static SheetSource of(String name, List<List<String>> cells) {
        return new SheetSource((open, choices) -> Importer.read(open, new PastedCells(name, cells), choices));
    }

    /** Names and the currency are matched to the open draft's. The progress is told the rows read, and may throw to stop. */
    public ImportPreview preview(Draft open, ImportOptions options, LongConsumer progress) {
        return previewOf(read(open, options, progress));
    }

    Reading read(Draft open, ImportOptions options, LongConsumer progress) {
        Map<ColumnKey, Role> columns = new HashMap<>();
        options.columns()
                .forEach((ref, meaning) ->
                        columns.put(new ColumnKey(ref.source(), ref.headerRow(), ref.index()), meaning.role()));
        DecimalMark mark = options.decimalMark();
        return reader.apply(
                open,
                new Choices(
                        options.encoding(),
                        mark == null ? null : NumberStyle.Mark.valueOf(mark.name()),
                        options.supplier(),
                        columns,
                        options.answers(),
                        today(),
                        progress));
    }

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    static ImportPreview previewOf(Reading read) {
        return new ImportPreview(
                read.tables().stream().map(SheetSource::found).toList(),
                read.encoding(),
                read.ambiguousNumbers(),
                read.tables().stream().anyMatch(TableOutline::assumedSupplier),
                read.faults(),
                read.loaded(),
                read.questions().stream().map(ImportQuestion::of).toList());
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
