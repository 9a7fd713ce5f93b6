package org.lotwise.ui.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.model.draft.Draft;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/**
 * A grid's shown rows and its selection. Rows here count in the shown order, and a growable grid has one more, empty, at
 * the end. The order holds still during the grid's own edits, so that a row does not jump away from under the cursor.
 */
public final class GridViewModel {
    private final Workspace workspace;
    private final GridSource source;
    private final ObjectProperty<Block> selection = new SimpleObjectProperty<>(Block.cell(0, 0));
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final IntegerProperty focusRequests = new SimpleIntegerProperty();
    private final StringProperty filter = new SimpleStringProperty("");
    private RowOrder order = RowOrder.NATURAL;
    private List<Integer> shown = new ArrayList<>();
    private boolean writing;

    public GridViewModel(Workspace workspace, GridSource source) {
        this.workspace = workspace;
        this.source = source;
        Watch.now(() -> reorder(order.filteredBy(filter.get())), filter);
    }

    /** A read-only grid that shows whichever table the value holds. */
    public static GridViewModel of(Workspace workspace, ObservableValue<ResultTable> table) {
        GridViewModel grid = new GridViewModel(workspace, new ResultSource(table::getValue));
        Watch.changes(grid::refresh, table);
        return grid;
    }

    /** A grid whose source reads the open document. */
    public static GridViewModel following(Workspace workspace, GridSource source) {
        GridViewModel grid = new GridViewModel(workspace, source);
        Document document = workspace.document();
        Watch.changes(grid::refresh, document.draftProperty());
        Watch.changes(
                grid::repaint,
                document.reviewed(),
                workspace.problemsShown(),
                workspace.solving().scenario());
        Watch.changes(
                () -> {
                    grid.filter.set("");
                    grid.reorder(RowOrder.NATURAL);
                },
                document.openings());
        return grid;
    }

    /** Only rows with this text in a column of words are shown. */
    public StringProperty filter() {
        return filter;
    }

    public ReadOnlyObjectProperty<Block> selection() {
        return selection;
    }

    /** Counts up whenever anything shown may have changed. */
    public ReadOnlyIntegerProperty revision() {
        return revision;
    }

    public List<ResultTable.Column> columns() {
        return source.columns();
    }

    public int rowCount() {
        return shown.size() + (source.growable() ? 1 : 0);
    }

    /** The source's position of the row that the cursor is in; its row count for the empty row. */
    public int currentRow() {
        return sourceRow(selection.get().row());
    }

    public String text(int row, int column) {
        return exists(row, column) ? source.value(sourceRow(row), column).text() : "";
    }

    public Flag flag(int row, int column) {
        return column < columns().size() ? source.flag(sourceRow(row), column) : Flag.NONE;
    }

    /** Reads the source again after its rows or its scope have changed. */
    public void refresh() {
        if (!writing) {
            shown = order.apply(source);
            repaint();
            selection.set(selection.get().within(rowCount(), columns().size()));
        }
    }

    void sortBy(int column) {
        reorder(order.sortedBy(column));
    }

    public void select(int row, int column) {
        selection.set(Block.cell(row, column).within(rowCount(), columns().size()));
    }

    public void extendTo(int row, int column) {
        selection.set(new Block(selection.get().row(), selection.get().column(), row, column)
                .within(rowCount(), columns().size()));
    }

    /** Puts the cursor on a row of the source, dropping the filter if that hides it, and asks for the keyboard. */
    public void reveal(int sourceRow, int column) {
        moveTo(sourceRow, column);
        focusRequests.set(focusRequests.get() + 1);
    }

    /** Likewise, leaving the keyboard where it is. */
    public void moveTo(int sourceRow, int column) {
        if (!shown.contains(sourceRow)) {
            filter.set("");
        }
        select(shown.contains(sourceRow) ? shown.indexOf(sourceRow) : shown.size(), column);
    }

    /** Puts text into the cursor's cell. */
    public void enter(String text) {
        write(entry(text));
    }

    /** The first suggestion that begins with what was typed, unless that is already one of them. */
    Optional<String> completion(String typed) {
        Collection<String> all = suggestions();
        return typed.isBlank() || all.stream().anyMatch(typed::equalsIgnoreCase)
                ? Optional.empty()
                : all.stream()
                        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
                        .findFirst();
    }

    /** The operations on blocks of cells. */
    public GridEdits edits() {
        return new GridEdits(this, source, workspace.status());
    }

    Document document() {
        return workspace.document();
    }

    ReadOnlyIntegerProperty focusRequests() {
        return focusRequests;
    }

    RowOrder order() {
        return order;
    }

    boolean growable() {
        return source.growable();
    }

    /** The shown rows without the empty one. */
    int filledRows() {
        return shown.size();
    }

    /** Rows past the shown ones map to new rows of the source. */
    int sourceRow(int row) {
        return row < shown.size() ? shown.get(row) : source.rowCount() + row - shown.size();
    }

    String editText(int row, int column) {
        return exists(row, column) ? source.editText(sourceRow(row), column) : "";
    }

    String placeholder(int row, int column) {
        return column < columns().size() ? source.placeholder(sourceRow(row), column) : "";
    }

    boolean cursorEditable() {
        return rowCount() > 0 && source.editable(currentRow(), selection.get().column());
    }

    Collection<String> suggestions() {
        return cursorEditable()
                ? source.suggestions(currentRow(), selection.get().column())
                : List.of();
    }

    Optional<Draft> preview(String text) {
        List<GridSource.Entry> entry = entry(text);
        return entry.isEmpty() ? Optional.empty() : source.preview(entry);
    }

    void write(List<GridSource.Entry> entries) {
        List<GridSource.Entry> allowed = entries.stream()
                .filter(entry -> (source.growable() || entry.row() < source.rowCount())
                        && source.editable(entry.row(), entry.column()))
                .toList();
        if (allowed.isEmpty()) {
            return;
        }
        int before = source.rowCount();
        writing = true;
        try {
            source.write(allowed);
        } finally {
            writing = false;
        }
        IntStream.range(before, source.rowCount()).forEach(shown::add);
        repaint();
    }

    private List<GridSource.Entry> entry(String text) {
        Block at = selection.get();
        if (at.column() < columns().size() && source.isChange(at.column(), text)) {
            return IntStream.rangeClosed(at.top(), Math.min(at.bottom(), filledRows() - 1))
                    .boxed()
                    .flatMap(row -> IntStream.rangeClosed(at.left(), at.right())
                            .filter(column -> source.isChange(column, text))
                            .mapToObj(column -> new GridSource.Entry(sourceRow(row), column, text)))
                    .toList();
        }
        return text.strip().equals(editText(at.row(), at.column()))
                ? List.of()
                : List.of(new GridSource.Entry(currentRow(), at.column(), text));
    }

    // A listener of the document may ask before this grid has heard of the change.
    private boolean exists(int row, int column) {
        return row < shown.size()
                && shown.get(row) < source.rowCount()
                && column < columns().size();
    }

    private void reorder(RowOrder other) {
        workspace.document().commitPending();
        order = other;
        refresh();
        select(0, other.equals(RowOrder.NATURAL) ? 0 : selection.get().column());
    }

    /** Draws the cells again, leaving the rows where they are. */
    public void repaint() {
        revision.set(revision.get() + 1);
    }
}
