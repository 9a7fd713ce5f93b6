package org.lotwise.ui.control;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.text.Texts;

/** Lets a card fill its page. The card's parts move into a stand-in, so that the page keeps its layout for the return. */
final class FullPage {
    private final Card card;
    private final VBox standIn = Layouts.growing(Controls.styled(new VBox(), "panel", "full-page"));
    private final VBox page = Controls.styled(new VBox(standIn), "page");
    private final Button button = Controls.iconButton(Feather.MAXIMIZE_2, Texts.get("plan.enlarge"), this::toggle);
    private @Nullable Runnable restore;

    FullPage(Card card) {
        this.card = card;
        page.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                toggle();
                key.consume();
            }
        });
    }

    Button button() {
        return button;
    }

    private void toggle() {
        if (restore == null) {
            Controls.ancestor(card, ScrollPane.class).ifPresent(this::fill);
        } else {
            restore.run();
            restore = null;
        }
        String name = Texts.get(restore == null ? "plan.enlarge" : "plan.shrink");
        button.setGraphic(new FontIcon(restore == null ? Feather.MAXIMIZE_2 : Feather.MINIMIZE_2));
        button.setAccessibleText(name);
        button.getTooltip().setText(name);
        button.requestFocus();
    }

    private void fill(ScrollPane pane) {
        Node content = pane.getContent();
        double position = pane.getVvalue();
        standIn.getChildren().setAll(List.copyOf(card.getChildren()));
        pane.setContent(page);
        pane.setFitToHeight(true);
        restore = () -> {
            card.getChildren().setAll(List.copyOf(standIn.getChildren()));
            pane.setFitToHeight(false);
            pane.setContent(content);
            pane.applyCss();
            pane.layout();
            pane.setVvalue(position);
        };
    }
}
