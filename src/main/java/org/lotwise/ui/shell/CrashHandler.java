package org.lotwise.ui.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import org.lotwise.text.Texts;
import org.lotwise.text.Version;
import org.lotwise.ui.state.Prompts;

/** Meets an unexpected exception with a log entry and a plain dialog, and lets the window live on. */
final class CrashHandler implements Thread.UncaughtExceptionHandler {
    private static final long MOST_LOG_BYTES = 1 << 20;
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final Path folder;
    private final Prompts prompts;
    private final Runnable autosave;
    private final AtomicBoolean telling = new AtomicBoolean();
    private volatile long toldAt = System.nanoTime() - QUIET_NANOS;

    CrashHandler(Path folder, Prompts prompts, Runnable autosave) {
        this.folder = folder;
        this.prompts = prompts;
        this.autosave = autosave;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        String where = log(thread, thrown);
        // A fault in drawing comes again with every frame; one dialog is enough.
        if (System.nanoTime() - toldAt >= QUIET_NANOS && telling.compareAndSet(false, true)) {
            Platform.runLater(() -> {
                try {
                    autosave.run();
                    prompts.tell(Texts.get("app.failed"), List.of(Texts.get("app.workSurvives"), where));
                } finally {
                    toldAt = System.nanoTime();
                    telling.set(false);
                }
            });
        }
    }

    private synchronized String log(Thread thread, Throwable thrown) {
        StringWriter entry = new StringWriter();
        entry.write(Instant.now() + " Lotwise " + Version.current() + ", Java " + Runtime.version() + ", "
                + thread.getName() + System.lineSeparator());
        thrown.printStackTrace(new PrintWriter(entry));
        System.err.print(entry);
        Path file = folder.resolve("lotwise.log");
        try {
            Files.createDirectories(folder);
            if (Files.exists(file) && Files.size(file) > MOST_LOG_BYTES) {
                Files.move(file, folder.resolve("lotwise.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, entry.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Texts.get("app.logAt", file);
        } catch (IOException e) {
            return thrown.toString();
        }
    }
}
