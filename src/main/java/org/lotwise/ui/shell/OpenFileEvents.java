package org.lotwise.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Takes the files that macOS sends as an event, not as arguments: from the Finder, or dropped on the Dock.
 *
 * <p>JavaFX has no public API for it, and AWT's handler is not called while JavaFX owns the application.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<List<Path>> open;

    private OpenFileEvents(Application.EventHandler toolkit, Consumer<List<Path>> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** The event that started the application is sent again now. */
    static void follow(Consumer<List<Path>> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenFileEvents(glass.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        // When Java is started from a terminal, its own arguments come as files too.
        List<Path> files = Arrays.stream(names)
                .filter(name -> !name.endsWith(".jar"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        if (!files.isEmpty()) {
            Platform.runLater(() -> open.accept(files));
        }
    }

    // The toolkit's handler, which this one replaces, deals with these two events only.

    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }

    @Override
    public void handlePreferencesChanged(Map<String, Object> preferences) {
        toolkit.handlePreferencesChanged(preferences);
    }
}
