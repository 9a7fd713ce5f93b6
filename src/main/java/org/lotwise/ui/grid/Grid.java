package org.lotwise.ui.grid;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/**
 * The table control. A {@link TableView} draws the rows; the selection is the view-model's, since the stock one slows to a
 * crawl on large blocks, and editing is {@link GridEditor}'s, since the stock cell drops an edit that loses the focus.
 */
public final class Grid extends Region {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");

    /** As in grid.css. */
    private static final double HEADER_EMS = 2.7;

    private final GridViewModel grid;
    private final String name;
    private final TableView<Integer> table = new TableView<>();
    private final Set<GridCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final Label reason = new Label();
    private final GridEditor editor;
    private final GridColumns columns;

    private List<?> fittedFor = List.of();
    private int leastRows;
    private boolean cursorDue = true;

    /** The name is for screen readers; the id is for style sheets and tests. */
    public Grid(GridViewModel grid, String id, String name) {
        this.grid = grid;
        this.name = name;
        editor = new GridEditor(grid);
        columns = new GridColumns(grid, table, column -> {
            GridCell cell = new GridCell(grid, column);
            cells.add(cell);
            return cell;
        });
        setId(id);
        getStyleClass().add("grid");
        table.setAccessibleText(name);
        table.setSelectionModel(null);
        table.setFocusTraversable(false);
        table.setPlaceholder(Controls.paragraph(
                grid.filter().map(text -> text.isBlank() ? "" : Texts.get("grid.noMatch", Texts.excerpt(text))),
                "help"));
        reason.getStyleClass().add("grid-reason");
        reason.setWrapText(true);
        getChildren().addAll(table, reason, editor);
        editor.addEventFilter(KeyEvent.KEY_PRESSED, new GridKeys(this, grid, editor));
        GridMouse.attach(this, editor, table);
        table.focusedProperty().addListener((changed, before, focused) -> {
            if (focused) {
                editor.requestFocus();
            }
        });
        Watch.changes(() -> pseudoClassStateChanged(ACTIVE, editor.isFocused()), editor.focusedProperty());
        Watch.changes(this::showCursor, editor.opacityProperty(), grid.selection());
        Watch.changes(this::requestLayout, reason.fontProperty(), editor.textProperty());
        Watch.changes(
                () -> Platform.runLater(() -> {
                    requestFocus();
                    showCursor();
                }),
                grid.focusRequests());
        Watch.now(this::update, grid.revision(), grid.selection());
    }

    /** A read-only grid over whichever table the value holds. */
    public static Grid of(Workspace workspace, ObservableValue<ResultTable> table, String id, String name) {
        return Controls.styled(new Grid(GridViewModel.of(workspace, table), id, name), "reading");
    }

    /** Makes the grid high enough for all its rows, up to so many. */
    public Grid showingRows(int most) {
        leastRows = most;
        return this;
    }

    public GridViewModel viewModel() {
        return grid;
    }

    @Override
    public void requestFocus() {
        editor.requestFocus();
    }

    void copy() {
        putOnClipboard(grid.edits().copy());
    }

    void copyTable() {
        putOnClipboard(grid.edits().copyTable());
    }

    void cut() {
        copy();
        grid.edits().clear();
    }

    void paste() {
        grid.edits().paste(clipboardText()).ifPresent(table -> fireEvent(new PasteEvent(table)));
    }

    void selectAll() {
        grid.select(0, 0);
        grid.extendTo(grid.filledRows() - 1, grid.columns().size() - 1);
    }

    static String clipboardText() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    int rowsInView() {
        return Math.max(1, (int) (table.getHeight() / rowHeight()) - 2);
    }

    /** Scrolls to the cursor at the next layout, when the table knows its size and its rows. */
    void showCursor() {
        cursorDue = true;
        requestLayout();
    }

    private void scrollToCursor() {
        Block at = grid.selection().get();
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getHeight() > 0
                && at.farRow() < table.getItems().size()
                && at.farColumn() < table.getColumns().size()) {
            Optional<Bounds> bounds = boundsOf(at.farRow(), at.farColumn());
            Bounds port = sceneToLocal(flow.localToScene(flow.getLayoutBounds()));
            if (bounds.isEmpty()
                    || bounds.get().getMinY() < port.getMinY()
                    || bounds.get().getMaxY() > port.getMaxY() - 8) {
                // The flow moves by one row only for the row after the last in sight, however little of that one shows.
                flow.scrollTo(at.farRow());
                flow.scrollTo(at.farRow());
            }
            if (bounds.isPresent()
                    && (bounds.get().getMinX() < 0 || bounds.get().getMaxX() > getWidth())) {
                table.scrollToColumnIndex(at.farColumn());
            }
        }
    }

    @Override
    protected double computeMinHeight(double width) {
        return Math.ceil(HEADER_EMS * reason.getFont().getSize())
                + (leastRows > 0 ? Math.min(leastRows, Math.max(1, grid.rowCount())) : 3) * rowHeight()
                + 5;
    }

    @Override
    protected double computePrefHeight(double width) {
        return leastRows > 0 ? computeMinHeight(width) : 6 * rowHeight();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 10 * rowHeight();
    }

    @Override
    protected void layoutChildren() {
        double note = reason.isVisible() ? reason.prefHeight(getWidth()) : 0;
        table.setFixedCellSize(rowHeight());
        table.resizeRelocate(0, 0, getWidth(), getHeight() - note);
        reason.resizeRelocate(0, getHeight() - note, getWidth(), note);
        List<?> state = List.of(grid.revision().get(), getWidth(), reason.getFont());
        if (!state.equals(fittedFor)) {
            fittedFor = state;
            columns.fit(reason.getFont(), getWidth() - reason.getFont().getSize());
        }
        table.layout();
        if (cursorDue) {
            cursorDue = false;
            scrollToCursor();
            table.layout();
        }
        Block at = grid.selection().get();
        boundsOf(at.row(), at.column())
                .ifPresent(cell -> editor.resizeRelocate(
                        cell.getMinX(),
                        cell.getMinY(),
                        Math.min(cell.getWidth(), getWidth() - cell.getMinX()),
                        cell.getHeight()));
    }

    private double rowHeight() {
        return Math.ceil(reason.getFont().getSize() * 2);
    }

    private void update() {
        columns.update();
        ObservableList<Integer> rows = table.getItems();
        if (rows.size() > grid.rowCount()) {
            rows.remove(grid.rowCount(), rows.size());
        } else if (rows.size() < grid.rowCount()) {
            rows.addAll(IntStream.range(rows.size(), grid.rowCount()).boxed().toList());
        }
        List.copyOf(cells).forEach(GridCell::paint);
        Block at = grid.selection().get();
        Flag flag = grid.rowCount() > 0 ? grid.flag(at.row(), at.column()) : Flag.NONE;
        reason.setText(flag.reason());
        reason.setVisible(!flag.reason().isEmpty());
        reason.pseudoClassStateChanged(Styles.STATE_WARNING, flag.kind() == Flag.Kind.WARNING);
        reason.pseudoClassStateChanged(Styles.STATE_DANGER, flag.kind() == Flag.Kind.ERROR);
        if (at.column() < grid.columns().size()) {
            editor.setAlignment(grid.columns().get(at.column()).numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            editor.describe(Texts.get(
                    "grid.spoken",
                    name,
                    grid.columns().get(at.column()).title(),
                    at.row() + 1,
                    grid.text(at.row(), at.column()),
                    flag.reason()));
        }
        requestLayout();
    }

    private Optional<Bounds> boundsOf(int row, int column) {
        if (!(table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) || flow.getVisibleCell(row) == null) {
            return Optional.empty();
        }
        IndexedCell<?> shown = flow.getVisibleCell(row);
        Bounds line = sceneToLocal(shown.localToScene(shown.getLayoutBounds()));
        double left = line.getMinX()
                + table.getColumns().stream()
                        .limit(column)
                        .mapToDouble(TableColumn::getWidth)
                        .sum();
        return column < table.getColumns().size()
                ? Optional.of(new BoundingBox(
                        left, line.getMinY(), table.getColumns().get(column).getWidth(), line.getHeight()))
                : Optional.empty();
    }

    private static void putOnClipboard(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
