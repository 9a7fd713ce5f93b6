package org.lotwise.ui.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.ui.state.task.Watch;

/** The few arrangements that pages are built from. All gaps are in the style sheet, so that they grow with the text. */
public final class Layouts {
    private Layouts() {}

    /** A page that fills the window, and scrolls where the window is too low for it. */
    public static ScrollPane page(Node... parts) {
        return scrolling(Controls.styled(column(parts), "page"));
    }

    public static ScrollPane scrolling(Region content) {
        ScrollPane pane = new ScrollPane();
        // Fit-to-height asks for the least height without giving the width, and so cuts wrapped text off with no scroll
        // bar.
        StackPane filler = new StackPane(content) {
            @Override
            public Orientation getContentBias() {
                return Orientation.HORIZONTAL;
            }

            @Override
            protected double computePrefHeight(double width) {
                return Math.max(
                        content.minHeight(width),
                        Math.floor(pane.getViewportBounds().getHeight()));
            }
        };
        Watch.changes(
                filler::requestLayout,
                Watch.derive(() -> pane.getViewportBounds().getHeight(), pane.viewportBoundsProperty()));
        pane.setContent(filler);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        content.setMinWidth(0);
        return pane;
    }

    /** Scrolls the page around a node so that the node's top is in view. */
    public static void scrollTo(Node node) {
        Controls.ancestor(node, ScrollPane.class).ifPresent(pane -> {
            pane.applyCss();
            pane.layout();
            double hidden = pane.getContent().getLayoutBounds().getHeight()
                    - pane.getViewportBounds().getHeight();
            pane.setVvalue(
                    hidden <= 0
                            ? 0
                            : Math.min(
                                    1,
                                    pane.getContent()
                                                    .sceneToLocal(node.localToScene(0, 0))
                                                    .getY()
                                            / hidden));
        });
    }

    public static VBox column(Node... parts) {
        return Controls.styled(new VBox(parts), "column-of");
    }

    /** Controls side by side at their own widths. */
    public static HBox row(Node... parts) {
        return Controls.styled(new HBox(parts), "row-of");
    }

    /** Controls side by side, going on to a further line where there is no room. */
    public static FlowPane flow(Node... parts) {
        return Controls.styled(new FlowPane(parts), "flow-of");
    }

    /** Parts of equal height that share the width in the given percentages. */
    public static GridPane split(List<Integer> percentages, Region... parts) {
        GridPane pane = Controls.styled(new GridPane(), "split-of");
        for (int i = 0; i < parts.length; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percentages.get(i));
            pane.getColumnConstraints().add(column);
            parts[i].setMinWidth(0);
            GridPane.setVgrow(parts[i], Priority.ALWAYS);
            pane.add(parts[i], i, 0);
        }
        return growing(pane);
    }

    /** The node takes the room that its row or column has to spare. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Shows the view of a value, building each one when it is first needed. */
    public static <T> StackPane switching(ObservableValue<T> value, Function<T, Node> view) {
        StackPane pane = growing(new StackPane());
        Map<T, Node> built = new HashMap<>();
        pane.setMinWidth(0);
        Watch.now(
                () -> {
                    T shown = value.getValue();
                    if (!built.containsKey(shown)) {
                        built.put(shown, view.apply(shown));
                    }
                    pane.getChildren().setAll(built.get(value.getValue()));
                },
                value);
        return pane;
    }

    /** What a page shows while it has nothing yet: what to do next. */
    public static VBox empty(Ikon icon, ObservableValue<String> advice, Node... actions) {
        VBox box = Controls.styled(new VBox(new FontIcon(icon), Controls.paragraph(advice, "advice")), "empty-state");
        box.getChildren().addAll(actions);
        return growing(box);
    }
}
