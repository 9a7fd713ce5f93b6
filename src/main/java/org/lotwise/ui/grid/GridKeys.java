package org.lotwise.ui.grid;

import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.task.Watch;

/** A spreadsheet's keys. */
final class GridKeys implements EventHandler<KeyEvent> {
    private final Grid view;
    private final GridViewModel grid;
    private final GridEditor editor;
    /** Where a run of Tabs began, so that Enter goes back there on the next row; -1 outside such a run. */
    private int runStart = -1;

    GridKeys(Grid view, GridViewModel grid, GridEditor editor) {
        this.view = view;
        this.grid = grid;
        this.editor = editor;
        Watch.changes(() -> runStart = -1, grid.selection());
    }

    @Override
    public void handle(KeyEvent key) {
        if (!editor.editing()) {
            Controls.leaveUndoToMenu(key, view);
        }
        if (moves(key) || (editor.editing() ? whileEditing(key) : atRest(key))) {
            key.consume();
            view.showCursor();
        }
    }

    private boolean moves(KeyEvent key) {
        boolean inText = editor.editing() && editor.amending();
        int far = key.isShortcutDown() ? Integer.MAX_VALUE / 2 : 1;
        return switch (key.getCode()) {
            case ENTER -> !key.isShortcutDown() && enter(key.isShiftDown());
            case TAB -> !key.isControlDown() && tab(key.isShiftDown());
            case UP -> step(key, -far, 0);
            case DOWN -> key.isAltDown() ? editor.offerChoices() : step(key, far, 0);
            case PAGE_UP -> step(key, -view.rowsInView(), 0);
            case PAGE_DOWN -> step(key, view.rowsInView(), 0);
            case LEFT -> !inText && step(key, 0, -far);
            case RIGHT -> !inText && step(key, 0, far);
            case HOME ->
                !editor.editing()
                        && step(
                                key,
                                key.isShortcutDown() ? -far : 0,
                                -grid.columns().size());
            case END ->
                !editor.editing()
                        && step(
                                key,
                                key.isShortcutDown() ? far : 0,
                                grid.columns().size());
            default -> false;
        };
    }

    private boolean whileEditing(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            editor.cancel();
            return true;
        }
        if (key.getCode() == KeyCode.V
                && key.isShortcutDown()
                && Grid.clipboardText().strip().matches("(?s).*[\t\n].*")) {
            editor.cancel();
            view.paste();
            return true;
        }
        return false;
    }

    private boolean atRest(KeyEvent key) {
        Runnable action = key.isShortcutDown() && !key.isAltDown()
                ? shortcut(key)
                : switch (key.getCode()) {
                    case F2 -> editor::amend;
                    case DELETE, BACK_SPACE -> grid.edits()::clear;
                    default -> null;
                };
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    private @Nullable Runnable shortcut(KeyEvent key) {
        // With Shift these are other commands, which belong to the menus.
        if (key.isShiftDown()) {
            return key.getCode() == KeyCode.C ? view::copyTable : null;
        }
        return switch (key.getCode()) {
            case A -> view::selectAll;
            case C -> view::copy;
            case X -> view::cut;
            case V -> view::paste;
            case D -> grid.edits()::fillDown;
            case MINUS, SUBTRACT, DELETE -> grid.edits()::deleteRows;
            default -> null;
        };
    }

    private boolean step(KeyEvent key, int rows, int columns) {
        editor.commit();
        Block at = grid.selection().get();
        if (key.isShiftDown()) {
            grid.extendTo(at.farRow() + rows, at.farColumn() + columns);
        } else {
            grid.select(at.row() + rows, at.column() + columns);
        }
        return true;
    }

    private boolean enter(boolean backwards) {
        editor.commit();
        Block at = grid.selection().get();
        grid.select(at.row() + (backwards ? -1 : 1), runStart >= 0 ? runStart : at.column());
        return true;
    }

    /** Tab leaves a read-only grid at once, and any other at its first or last cell, so the keyboard is never trapped. */
    private boolean tab(boolean backwards) {
        editor.commit();
        Block at = grid.selection().get();
        int width = grid.columns().size();
        int next = at.row() * width + at.column() + (backwards ? -1 : 1);
        if (!(grid.growable() || grid.cursorEditable()) || next < 0 || next >= grid.rowCount() * width) {
            return false;
        }
        int start = runStart >= 0 ? runStart : at.column();
        grid.select(next / width, next % width);
        runStart = next / width == at.row() ? start : -1;
        return true;
    }
}
