package org.lotwise.ui.grid;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;

/** The commands of a grid, for its own menu and for the Edit menu. */
public enum GridCommand {
    CUT("grid.cut", "Shortcut+X"),
    COPY("grid.copy", "Shortcut+C"),
    COPY_TABLE("grid.copyTable", "Shortcut+Shift+C"),
    PASTE("grid.paste", "Shortcut+V"),
    FILL_DOWN("grid.fillDown", "Shortcut+D"),
    DELETE_ROWS("grid.deleteRows", "Shortcut+Minus"),
    SELECT_ALL("grid.selectAll", "Shortcut+A"),
    SORT("grid.sort", "Shortcut+Shift+O");

    private final String key;
    private final String keys;

    GridCommand(String key, String keys) {
        this.key = key;
        this.keys = keys;
    }

    public boolean suits(Grid grid) {
        return switch (this) {
            case COPY, COPY_TABLE, SELECT_ALL, SORT -> true;
            case CUT, PASTE, FILL_DOWN -> grid.viewModel().cursorEditable();
            case DELETE_ROWS -> grid.viewModel().growable();
        };
    }

    /** An item that acts on whichever grid the supplier names at the time. */
    public MenuItem menuItem(Supplier<Optional<Grid>> target) {
        MenuItem item = Controls.menuItem(
                Texts.get(key), () -> target.get().filter(this::suits).ifPresent(this::run));
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private void run(Grid grid) {
        GridViewModel viewModel = grid.viewModel();
        viewModel.document().commitPending();
        switch (this) {
            case CUT -> grid.cut();
            case COPY -> grid.copy();
            case COPY_TABLE -> grid.copyTable();
            case PASTE -> grid.paste();
            case FILL_DOWN -> viewModel.edits().fillDown();
            case DELETE_ROWS -> viewModel.edits().deleteRows();
            case SELECT_ALL -> grid.selectAll();
            case SORT -> viewModel.sortBy(viewModel.selection().get().column());
        }
    }
}
