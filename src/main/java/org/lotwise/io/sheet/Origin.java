package org.lotwise.io.sheet;

import java.util.Map;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/**
 * The row of a sheet that values came from.
 *
 * @param columns the column that each meaning had there
 */
record Origin(String source, int row, Map<Meaning, Column> columns) {
    String describe(Field field) {
        return describe(Meaning.of(field));
    }

    String describe(Meaning meaning) {
        Column column = columns.get(meaning);
        String place = Messages.row(source, row);
        return column == null ? place : Texts.get("sheet.cell", place, column.label());
    }

    Origin with(Map<Meaning, Column> others) {
        return new Origin(source, row, others);
    }
}
