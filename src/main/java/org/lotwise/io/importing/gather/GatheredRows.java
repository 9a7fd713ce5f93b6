package org.lotwise.io.importing.gather;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** The rows of one of a draft's tables as they are gathered, each with where it came from. */
final class GatheredRows {
    private final List<Row> rows = new ArrayList<>();
    private final List<SourceRow> origins = new ArrayList<>();
    // Only for the cells that came from another row than the first that named theirs.
    private final Map<Cell, SourceRow> laterOrigins = new HashMap<>();

    int add(Row row, SourceRow origin) {
        rows.add(row);
        origins.add(origin);
        return rows.size() - 1;
    }

    /** Fills a cell. It may be given any number of times, but only with one value. */
    void set(int index, Field field, String text, SourceRow origin, String subject, Messages messages) {
        String before = rows.get(index).get(field);
        if (before.isEmpty()) {
            replace(index, field, text, origin);
        } else if (!before.equals(text)) {
            messages.fault(
                    origin.describe(field),
                    subject.isEmpty() ? "sheet.twoSettings" : "sheet.twoValues",
                    field.label(),
                    Texts.excerpt(text),
                    Texts.excerpt(before),
                    origin(new Cell(field, index)).describe(field),
                    Texts.excerpt(subject));
        }
    }

    void replace(int index, Field field, String text, SourceRow origin) {
        rows.set(index, rows.get(index).with(field, text));
        if (!origin.equals(origins.get(index))) {
            laterOrigins.put(new Cell(field, index), origin);
        }
    }

    List<Row> rows() {
        return rows;
    }

    SourceRow origin(int index) {
        return origins.get(index);
    }

    SourceRow origin(Cell cell) {
        return laterOrigins.getOrDefault(cell, origins.get(cell.row()));
    }
}
