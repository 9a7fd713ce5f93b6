package org.lotwise.io.importing.update;

import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A difference from the open file, in words for people. A value that there was not, or is no longer, is "". */
public record Change(String item, String supplier, String what, String before, String after) {
    /** Whether two cells say the same, as 2 and 2.0 do. */
    static boolean isNone(String before, String after) {
        return before.equals(after) || Row.parse(before) == Row.parse(after);
    }

    static String shown(Field field, String cell) {
        if (field.choices().contains(cell)) {
            return Texts.get("model.choice." + cell);
        }
        if (!field.isNumeric() || Double.isNaN(Row.parse(cell))) {
            return Texts.excerpt(cell);
        }
        // A case's price for one unit has endless decimals.
        return cell.matches(".*\\.\\d{8,}") ? Numbers.significant(Row.parse(cell), 6) : Numbers.plain(Row.parse(cell));
    }
}
