package org.lotwise.ui.grid;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.draft.Draft;
import org.lotwise.ui.state.document.Typing;

/** The rows behind a grid, by their own positions, whatever the grid's sorting and filter. */
public interface GridSource {
    /** Text for a cell. A row from {@link #rowCount()} upwards is a new one. */
    record Entry(int row, int column, String text) {}

    List<ResultTable.Column> columns();

    int rowCount();

    /** The cell as it is shown, and its value for sorting. */
    Value value(int row, int column);

    /** The cell as it is edited and copied. */
    default String editText(int row, int column) {
        Object data = value(row, column).data();
        return data instanceof Double number ? Typing.toText(number) : data.toString();
    }

    /** What an empty cell stands for, shown faintly. The row may be the empty one at the end. */
    default String placeholder(int row, int column) {
        return "";
    }

    /** The row may be the empty one at the end. */
    default Flag flag(int row, int column) {
        return row < rowCount() && value(row, column).marked() ? Flag.MARKED : Flag.NONE;
    }

    /** Whether the row belongs to what the page is showing. */
    default boolean includes(int row) {
        return true;
    }

    default boolean editable(int row, int column) {
        return false;
    }

    /** Whether a text, such as +5%, changes a value and does not replace it. It then goes to every selected cell. */
    default boolean isChange(int column, String text) {
        return false;
    }

    /** Whether rows can be added and deleted. */
    default boolean growable() {
        return false;
    }

    /** The values that a cell can be completed to. */
    default Collection<String> suggestions(int row, int column) {
        return List.of();
    }

    /** Lets a source take pasted rows by the names in them, wherever the cursor is; false leaves them to the grid. */
    default boolean takesByName(List<List<String>> pasted) {
        return false;
    }

    /** Writes cells that are editable, as one step. */
    default void write(List<Entry> entries) {
        throw new UnsupportedOperationException("This table is read-only");
    }

    /** The draft after such a write, if the rows are a draft's. */
    default Optional<Draft> preview(List<Entry> entries) {
        return Optional.empty();
    }

    /** Deletes rows of a growable source, as one step. */
    default void delete(Set<Integer> rows) {
        throw new UnsupportedOperationException("This table has fixed rows");
    }
}
