package org.lotwise.ui.grid;

import java.util.Arrays;
import java.util.Optional;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.lotwise.ui.control.Controls;

/** A spreadsheet's mouse: click and drag to select, double-click to edit, and a menu on the other button. */
final class GridMouse {
    private final Grid view;
    private final GridViewModel grid;
    private final GridEditor editor;
    private final TableView<Integer> table;
    private final ContextMenu menu = new ContextMenu();

    private GridMouse(Grid view, GridEditor editor, TableView<Integer> table) {
        this.view = view;
        this.grid = view.viewModel();
        this.editor = editor;
        this.table = table;
    }

    static void attach(Grid view, GridEditor editor, TableView<Integer> table) {
        GridMouse mouse = new GridMouse(view, editor, table);
        view.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, mouse::showMenu);
        view.addEventFilter(ScrollEvent.SCROLL, event -> editor.commit());
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, mouse::press);
        table.addEventFilter(MouseEvent.MOUSE_DRAGGED, mouse::drag);
    }

    private void press(MouseEvent event) {
        menu.hide();
        grid.document().commitPending();
        editor.requestFocus();
        cellAt(event).ifPresent(cell -> {
            event.consume();
            boolean keepsBlock =
                    event.isSecondaryButtonDown() && grid.selection().get().contains(cell.getIndex(), cell.column());
            if (event.isShiftDown()) {
                grid.extendTo(cell.getIndex(), cell.column());
            } else if (!keepsBlock) {
                grid.select(cell.getIndex(), cell.isLive() ? cell.column() : 0);
            }
            if (event.getClickCount() == 2 && event.isPrimaryButtonDown()) {
                view.layout();
                editor.amend();
                editor.offerChoices();
            }
        });
    }

    /** Dragging past the top or the bottom scrolls on. */
    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown()
                && !editor.editing()
                && Controls.ancestor(event.getTarget(), GridCell.class).isPresent()) {
            Block at = grid.selection().get();
            int beyond = event.getY() > table.getHeight() ? 1 : event.getY() < table.getFixedCellSize() ? -1 : 0;
            cellAt(event)
                    .ifPresentOrElse(
                            cell -> grid.extendTo(cell.getIndex(), cell.column()),
                            () -> grid.extendTo(at.farRow() + beyond, at.farColumn()));
        }
    }

    private Optional<GridCell> cellAt(MouseEvent event) {
        return Controls.ancestor(event.getPickResult().getIntersectedNode(), GridCell.class)
                .filter(cell -> table.equals(cell.getTableView()));
    }

    private void showMenu(ContextMenuEvent event) {
        if (!editor.editing()) {
            event.consume();
            menu.getItems()
                    .setAll(Arrays.stream(GridCommand.values())
                            .filter(command -> command.suits(view))
                            .map(command -> command.menuItem(() -> Optional.of(view)))
                            .toList());
            menu.show(editor, event.getScreenX(), event.getScreenY());
        }
    }
}
