package org.lotwise.io.exporting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.table.OutputTable;
import org.lotwise.io.table.TableFiles;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Saves a draft as a workbook or as one flat table, which both import back to the same instance. */
public final class DraftExport {
    private static final List<Field> NAMES =
            Arrays.stream(Field.values()).filter(field -> field.spec().isKey()).toList();

    /** In Excel. */
    private static final int LONGEST_CELL = 32_767;

    private DraftExport() {}

    /** Returns warnings of what the file cannot hold. */
    public static List<String> save(Draft draft, Path file) {
        List<String> warnings = new ArrayList<>();
        if (SafeFiles.extensionOf(file).equals("xlsx")) {
            // A workbook that needs no newer column has none, so that older copies of Lotwise read it. The template has
            // all.
            int version = draft.equals(Draft.EMPTY) ? Integer.MAX_VALUE : draft.formatVersion();
            List<OutputTable> sheets = Arrays.stream(Table.values())
                    .map(table -> sheet(draft, table, version))
                    .filter(sheet -> !sheet.header().isEmpty())
                    .toList();
            Set<String> nameHeaders = NAMES.stream().map(Field::sheetHeader).collect(Collectors.toSet());
            TableFiles.save(sheets, nameHeaders, file);
        } else {
            FlatTable flat = new FlatTable(draft);
            TableFiles.save(List.of(flat.sheet()), Set.of(), file);
            if (!flat.keepsOrder()) {
                warnings.add(Texts.get("sheet.orderLost"));
            }
        }
        draft.rows(Table.ITEMS).stream()
                .filter(item -> item.get(Field.HISTORY).length() > LONGEST_CELL)
                .findFirst()
                .ifPresent(item ->
                        warnings.add(Texts.get("demand.cellTooLong", Texts.excerpt(item.get(Field.ITEM_NAME)))));
        if (hasNamelessRow(draft)
                || !Review.wrongValuesOf(draft, Places.IN_TABLES).isEmpty()) {
            warnings.add(Texts.get("sheet.unfinished"));
        }
        return warnings;
    }

    static Object cell(Row row, Field field) {
        if (field.kind() == Field.Kind.DATE) {
            return CellSyntax.elements(field.kind(), row.get(field))
                    .map(date -> date.get(0))
                    .orElse(row.get(field));
        }
        double number = field.isNumeric() ? row.number(field) : Double.NaN;
        return Double.isFinite(number) ? (Object) number : row.get(field);
    }

    private static OutputTable sheet(Draft draft, Table table, int version) {
        // Among the columns of one version the ranges go last, out of the way of those who have none.
        List<Field> fields = table.fields().stream()
                .filter(field -> field.spec().formatVersion() <= version)
                .sorted(Comparator.comparingInt((Field field) -> field.spec().formatVersion())
                        .thenComparing(field -> RangeField.of(field).isPresent()))
                .toList();
        return new OutputTable(
                table.label(),
                fields.stream().map(Field::sheetHeader).toList(),
                draft.rows(table).stream()
                        .filter(row -> !row.isEmpty())
                        .map(row ->
                                fields.stream().map(field -> cell(row, field)).toList())
                        .toList());
    }

    private static boolean hasNamelessRow(Draft draft) {
        // An order without lines has a row without an item.
        return NAMES.stream()
                .filter(name -> name.table() != Table.ORDERS)
                .anyMatch(name -> draft.rows(name.table()).stream()
                        .anyMatch(row -> !row.isEmpty() && row.get(name).isEmpty()));
    }
}
