package org.lotwise.io.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** Saves a draft as a workbook or as one flat table, which both import back to the same instance. */
public final class DraftSheets {
    private static final List<Field> NAMES =
            Arrays.stream(Field.values()).filter(field -> field.spec().isKey()).toList();

    private DraftSheets() {}

    /**
     * Saves atomically as .xlsx, .csv or .tsv. The empty draft gives the template.
     *
     * @return warnings of what the file cannot hold
     * @throws InputException if it cannot be written
     */
    public static List<String> save(Draft draft, Path file) {
        List<String> warnings = new ArrayList<>();
        if (SafeFiles.extensionOf(file).equals("xlsx")) {
            List<Sheet> sheets = Arrays.stream(Table.values())
                    .map(table -> sheet(draft, table))
                    .toList();
            Set<String> nameHeaders = NAMES.stream().map(DraftSheets::header).collect(Collectors.toSet());
            SafeFiles.write(file, out -> WorkbookWriter.write(sheets, nameHeaders, out));
        } else {
            FlatTable flat = new FlatTable(draft);
            SheetWriter.save(List.of(flat.sheet()), file);
            if (!flat.keepsOrder()) {
                warnings.add(Texts.get("sheet.orderLost"));
            }
        }
        if (hasNamelessRow(draft) || !Review.of(draft).wrongValues().isEmpty()) {
            warnings.add(Texts.get("sheet.unfinished"));
        }
        return warnings;
    }

    /** A column's name, with its unit. */
    static String header(Field field) {
        return Texts.has(field.textKey() + ".sheet") ? Texts.get(field.textKey() + ".sheet") : field.label();
    }

    static Object cell(Row row, Field field) {
        double number = field.isNumeric() ? row.number(field) : Double.NaN;
        return Double.isFinite(number) ? (Object) number : row.get(field);
    }

    /** Whether a table is a list of items or suppliers as this class writes it, in any language. */
    static boolean isOwnList(Layout layout) {
        List<String> headers = layout.columns().stream().map(Column::header).toList();
        return (headers.size() == 1 && layout.has(Meaning.SUPPLIER))
                || Arrays.stream(Language.values())
                        .anyMatch(language -> Stream.of(Field.DEMAND, Field.HOLDING_COST)
                                .allMatch(field -> headers.contains(Texts.in(language, field.textKey() + ".sheet"))));
    }

    private static Sheet sheet(Draft draft, Table table) {
        // The ranges go last, out of the way of those who have none.
        List<Field> fields = table.fields().stream()
                .sorted(Comparator.comparing(field -> RangeField.of(field).isPresent()))
                .toList();
        return new Sheet(
                table.label(),
                fields.stream().map(DraftSheets::header).toList(),
                draft.rows(table).stream()
                        .filter(row -> !row.isEmpty())
                        .map(row ->
                                fields.stream().map(field -> cell(row, field)).toList())
                        .toList());
    }

    private static boolean hasNamelessRow(Draft draft) {
        return NAMES.stream()
                .anyMatch(name -> draft.rows(name.table()).stream()
                        .anyMatch(row -> !row.isEmpty() && row.get(name).isEmpty()));
    }
}
