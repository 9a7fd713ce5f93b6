package org.lotwise.io.importing.gather;

import java.util.Map;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/**
 * The row of a sheet that values came from.
 *
 * @param columns the column that each role had there
 */
public record SourceRow(String source, int row, Map<Role, Column> columns) {
    public String describe(Field field) {
        return describe(Role.of(field));
    }

    public String describe(Role role) {
        Column column = columns.get(role);
        String place = Messages.row(source, row);
        return column == null ? place : Texts.get("sheet.cell", place, column.label());
    }

    public SourceRow with(Map<Role, Column> others) {
        return new SourceRow(source, row, others);
    }
}
