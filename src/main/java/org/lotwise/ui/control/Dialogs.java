package org.lotwise.ui.control;

import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.lotwise.text.Texts;

/** Makes dialogs that look like their window and speak its language. */
public final class Dialogs {
    private Dialogs() {}

    public static Dialog<ButtonType> create(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        FocusKeeper.follow(dialog.getDialogPane().getScene());
        return dialog;
    }

    public static ButtonType confirm(String key) {
        return new ButtonType(Texts.get(key), ButtonBar.ButtonData.OK_DONE);
    }

    public static ButtonType cancel(String key) {
        return new ButtonType(Texts.get(key), ButtonBar.ButtonData.CANCEL_CLOSE);
    }
}
