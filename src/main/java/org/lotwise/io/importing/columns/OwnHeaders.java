package org.lotwise.io.importing.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;

/** Recognises a table as Lotwise exports it, in any language. Nothing about such a table is guessed. */
final class OwnHeaders {
    private static final Map<String, Field> FIELDS = new HashMap<>();

    static {
        for (Language language : Language.values()) {
            Arrays.stream(Field.values()).forEach(field -> FIELDS.putIfAbsent(field.sheetHeader(language), field));
        }
    }

    private OwnHeaders() {}

    /** Gives each column its field, in place. Headers such as "Item" and "Unit price" are anyone's, so one of Lotwise's own must be among them. */
    static void read(List<Column> columns) {
        List<Field> fields = columns.stream()
                .map(column -> FIELDS.get(column.header()))
                .filter(Objects::nonNull)
                .toList();
        boolean all = fields.size()
                == columns.stream().filter(column -> !column.header().isEmpty()).count();
        boolean orphans = !fields.contains(Field.OPEN_ITEM)
                && fields.stream().anyMatch(field -> field.table() == Table.OPEN_ORDERS);
        if (all
                && !orphans
                && fields.stream().distinct().count() == fields.size()
                && columns.stream()
                        .anyMatch(column ->
                                column.wording().term() != null || FIELDS.get(column.header()) == Field.FROM)) {
            columns.replaceAll(column -> column.isChosen() || column.header().isEmpty()
                    ? column
                    : column.chosenAs(Role.of(Objects.requireNonNull(FIELDS.get(column.header())))));
        }
    }
}
