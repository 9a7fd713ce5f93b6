package org.lotwise.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;

/** Where the window opens. */
final class Placement {
    static final double WIDTH = 1280;
    static final double HEIGHT = 800;
    private static final double LEAST_SIZE = 400;

    private Placement() {}

    /** The remembered bounds, moved and shrunk to lie on a screen that is still there; else the middle of the first. */
    static Rectangle2D on(List<Rectangle2D> screens, Optional<Rectangle2D> remembered) {
        Optional<Rectangle2D> usable =
                remembered.filter(bounds -> bounds.getWidth() >= LEAST_SIZE && bounds.getHeight() >= LEAST_SIZE);
        Optional<Rectangle2D> home = usable.flatMap(bounds -> screens.stream()
                .filter(screen -> screen.contains(
                        bounds.getMinX() + bounds.getWidth() / 2, bounds.getMinY() + bounds.getHeight() / 2))
                .findFirst());
        Rectangle2D screen = home.orElse(screens.get(0));
        double width =
                Math.min(screen.getWidth(), usable.map(Rectangle2D::getWidth).orElse(WIDTH));
        double height =
                Math.min(screen.getHeight(), usable.map(Rectangle2D::getHeight).orElse(HEIGHT));
        double x =
                home.isPresent() ? usable.orElseThrow().getMinX() : screen.getMinX() + (screen.getWidth() - width) / 2;
        double y = home.isPresent()
                ? usable.orElseThrow().getMinY()
                : screen.getMinY() + (screen.getHeight() - height) / 2;
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(screen.getMaxX() - width, x)),
                Math.max(screen.getMinY(), Math.min(screen.getMaxY() - height, y)),
                width,
                height);
    }
}
