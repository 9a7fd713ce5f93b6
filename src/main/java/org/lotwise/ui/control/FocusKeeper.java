package org.lotwise.ui.control;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the keyboard where it was when a view is built again. JavaFX would send it to the window's first control, which in
 * a dialog is Cancel.
 */
public final class FocusKeeper {
    private final Scene scene;
    /** The focused node and those around it, from the inside out. A removed node no longer knows them. */
    private List<Node> path = List.of();

    private long moves;

    private FocusKeeper(Scene scene) {
        this.scene = scene;
    }

    public static void follow(Scene scene) {
        FocusKeeper keeper = new FocusKeeper(scene);
        scene.focusOwnerProperty().addListener((changed, before, now) -> keeper.moved(now));
    }

    private void moved(@Nullable Node owner) {
        List<Node> left = path;
        long loss = ++moves;
        path = Stream.iterate(owner, Objects::nonNull, Node::getParent).toList();
        if (owner == null && !left.isEmpty() && left.get(0).getScene() == null) {
            Platform.runLater(() -> {
                // JavaFX moves the focus once by itself. A further move was made by a view on purpose, and stands.
                if (moves <= loss + 1) {
                    successor(left).ifPresent(Node::requestFocus);
                }
            });
        }
    }

    /** The new node of the same id, or else the nearest part that stayed, from where Tab goes on. */
    private Optional<Node> successor(List<Node> left) {
        String id = left.get(0).getId();
        Optional<Node> stayed = left.stream()
                .filter(node -> scene.equals(node.getScene()) && canTakeFocus(node))
                .findFirst();
        return stayed.filter(node -> id != null)
                .map(node -> node.lookup("#" + id))
                .filter(FocusKeeper::canTakeFocus)
                .or(() -> stayed);
    }

    private static boolean canTakeFocus(Node node) {
        return !node.isDisabled()
                && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }
}
