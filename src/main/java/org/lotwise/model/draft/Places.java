package org.lotwise.model.draft;

import org.lotwise.text.Texts;

/** Words a cell's place the way its source would: a line of a JSON file, a sheet's row, a row in the window. */
@FunctionalInterface
public interface Places {
    /** Table, row and column of the draft itself. */
    Places IN_TABLES = cell -> cell.field().table() == Table.SETTINGS
            ? cell.field().label()
            : Texts.get(
                    "model.place",
                    cell.field().table().label(),
                    cell.row() + 1,
                    cell.field().label());

    String describe(Cell cell);

    /** A problem as one sentence with its place. */
    default String describe(Problem problem) {
        return Texts.get("model.at", describe(problem.cell()), problem.message());
    }
}
