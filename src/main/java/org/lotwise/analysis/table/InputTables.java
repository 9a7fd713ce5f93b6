package org.lotwise.analysis.table;

import java.util.List;
import java.util.stream.Collectors;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.model.draft.CellSyntax;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** An instance's data for reading. Columns that are empty throughout are left out. */
public final class InputTables {
    private InputTables() {}

    public static ResultTable of(Draft draft, Table table) {
        List<Row> rows = draft.rows(table);
        List<Field> fields = table.fields().stream()
                .filter(field -> RangeField.of(field)
                        .map(range -> range.corners().get(0) == field)
                        .orElse(true))
                .filter(field -> field.spec().group() != ColumnGroup.BOOKKEEPING)
                .filter(field -> rows.stream().anyMatch(row -> !row.get(field).isEmpty()))
                .toList();
        return ResultTable.of(
                fields.stream().map(InputTables::column).toList(),
                rows,
                row -> fields.stream().map(field -> Value.of(text(row, field))).toList());
    }

    /** A field's header, with its unit and the paper's symbol, and its explanation. */
    public static Column column(Field field) {
        String key = field.textKey();
        return new Column(Texts.get(key), Texts.get(key + ".hint"), field.isNumeric());
    }

    /** A cell as people read it. What is not a valid value is shown as it was typed. */
    public static String shown(Field field, String cell) {
        double value = field.isNumeric() ? Row.parse(cell) : Double.NaN;
        if (Double.isFinite(value)) {
            return field.kind() == Field.Kind.RATE ? Numbers.plain(value * 100) + "%" : Numbers.plain(value);
        }
        if (CellSyntax.covers(field.kind())) {
            return CellSyntax.shown(field.kind(), cell);
        }
        return field.choices().contains(cell) ? Texts.get("model.choice." + cell) : cell;
    }

    private static String text(Row row, Field field) {
        List<Field> parts = RangeField.of(field).map(RangeField::corners).orElse(List.of(field));
        return row.get(field).isEmpty()
                ? ""
                : parts.stream().map(part -> shown(part, row.get(part))).collect(Collectors.joining(" / "));
    }
}
