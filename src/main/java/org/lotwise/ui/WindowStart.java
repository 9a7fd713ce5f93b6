package org.lotwise.ui;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Review;
import org.lotwise.text.Texts;
import org.lotwise.ui.shell.MainWindow;

/** Opens the window, or says what this machine lacks for one. */
public final class WindowStart {
    /** Maven asks for 0, because its plugin answers any other status with a stack trace. */
    private static final int NO_WINDOW = Integer.getInteger("lotwise.noWindowStatus", 2);
    /** Held, because a logger that nothing refers to forgets its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private WindowStart() {}

    /** Runs until the window is closed, and returns the exit status. */
    public static int run(String[] files, OutputStream err) {
        // JavaFX warns of being on the class path, which is where a single jar puts it.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        CompletableFuture<Void> loaded =
                CompletableFuture.runAsync(WindowStart::loadModel, work -> new Thread(work, "lotwise-start").start());
        Optional<String> lack = lacksDisplay() ? Optional.of(Texts.get("app.noDisplay")) : startToolkit();
        // Two threads that initialise the same classes could block each other.
        loaded.join();
        if (lack.isPresent()) {
            PrintWriter out = new PrintWriter(err, true, StandardCharsets.UTF_8);
            out.println(lack.get());
            out.println(Texts.get("app.withoutWindow"));
            return NO_WINDOW;
        }
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                MainWindow.open(Arrays.stream(files).map(Path::of).toList(), () -> status.complete(0));
            } catch (RuntimeException | LinkageError e) {
                status.completeExceptionally(e);
            }
        });
        return status.join();
    }

    /** Uses the second core while the toolkit starts. */
    private static void loadModel() {
        Review.of(Draft.EMPTY);
        Texts.get("app.tagline");
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name", "").startsWith("Linux")
                && System.getProperty("glass.platform") == null
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
    }

    private static Optional<String> startToolkit() {
        try {
            Platform.startup(() -> {});
            Platform.setImplicitExit(false);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = String.valueOf(cause.getMessage());
            if (reason.contains("DISPLAY")) {
                return Optional.of(Texts.get("app.noDisplay"));
            }
            return Optional.of(
                    reason.toLowerCase(Locale.ROOT).contains("gtk")
                            ? Texts.get("app.noGtk")
                            : Texts.get("app.noToolkit", reason));
        }
    }
}
