package org.lotwise.ui.grid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextField;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Draft;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.state.document.PendingEdit;
import org.lotwise.ui.state.task.Watch;

/**
 * A grid's one text field. It holds the keyboard even while it is unseen, so that the first key of an edit, a dead key
 * or an input method's composition is never lost.
 */
final class GridEditor extends TextField implements PendingEdit {
    private static final int MOST_LISTED = 15;

    private final GridViewModel grid;
    private final ContextMenu choices = new ContextMenu();
    private boolean editing;
    private boolean amending;
    private boolean scripted;
    private boolean composing;

    GridEditor(GridViewModel grid) {
        this.grid = grid;
        getStyleClass().add("grid-editor");
        setManaged(false);
        show(false);
        textProperty().addListener((changed, before, after) -> {
            if (!scripted && !editing && !after.isEmpty()) {
                show(true);
            }
        });
        // The skin keeps the place of the composed text, so nothing else may change the field while it works.
        addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, event -> {
            composing = true;
            boolean ended = event.getComposed().isEmpty();
            Platform.runLater(() -> composing = composing && !ended);
            // A composition that began the edit and is cancelled leaves no edit.
            if (ended && event.getCommitted().isEmpty() && !amending) {
                Platform.runLater(() -> {
                    if (getText().isEmpty()) {
                        cancel();
                    }
                });
            }
        });
        focusedProperty().addListener((changed, before, focused) -> {
            if (!focused && !choices.isShowing()) {
                commit();
            }
        });
        Watch.now(() -> setEditable(grid.cursorEditable()), grid.selection(), grid.revision());
    }

    boolean editing() {
        return editing;
    }

    /** Whether the edit began with the cell's own text; the arrow keys then move the caret, not the cursor. */
    boolean amending() {
        return amending;
    }

    void amend() {
        if (grid.cursorEditable()) {
            Block at = grid.selection().get();
            put(grid.editText(at.row(), at.column()));
            show(true);
            amending = true;
            requestFocus();
            end();
        }
    }

    /** Drops a list of the values that the cell can have; false if it has no such list. */
    boolean offerChoices() {
        String typed = getText(
                        0, getSelection().getLength() > 0 ? getSelection().getStart() : getLength())
                .toLowerCase(Locale.ROOT);
        List<String> names = grid.suggestions().stream()
                .filter(name -> amending || name.toLowerCase(Locale.ROOT).contains(typed))
                .limit(MOST_LISTED)
                .toList();
        choices.getItems()
                .setAll(names.stream()
                        .map(name -> Controls.menuItem(name, () -> {
                            cancel();
                            grid.enter(name);
                        }))
                        .toList());
        choices.show(this, Side.BOTTOM, 0, 0);
        return !names.isEmpty();
    }

    @Override
    public void replaceText(int start, int end, String text) {
        super.replaceText(start, end, text);
        if (editing && !composing && !text.isEmpty() && getCaretPosition() == getLength()) {
            String typed = getText();
            grid.completion(typed).ifPresent(whole -> {
                put(typed + whole.substring(typed.length()));
                selectRange(whole.length(), typed.length());
            });
        }
    }

    @Override
    public void commit() {
        if (editing) {
            String text = getText();
            cancel();
            grid.enter(text);
        }
    }

    @Override
    public Optional<Draft> preview() {
        return grid.preview(getText());
    }

    /** Sets what a screen reader says of the cursor's cell. During an edit it reads what is typed instead. */
    void describe(String cell) {
        if (!cell.equals(getAccessibleHelp())) {
            setAccessibleHelp(cell);
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT && !editing
                ? getAccessibleHelp()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    void cancel() {
        composing = false;
        put("");
        show(false);
    }

    private void put(String text) {
        scripted = true;
        setText(text);
        scripted = false;
    }

    private void show(boolean shown) {
        if (shown || editing) {
            grid.document().setPending(shown ? this : null);
        }
        editing = shown;
        amending = false;
        setOpacity(shown ? 1 : 0);
        setMouseTransparent(!shown);
    }
}
