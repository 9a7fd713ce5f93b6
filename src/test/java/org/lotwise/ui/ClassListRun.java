package org.lotwise.ui;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.lotwise.cli.Cli;
import org.lotwise.io.Sample;
import org.lotwise.ui.shell.MainWindow;
import org.lotwise.ui.state.Page;

/** Goes through the usual work once, headless, so that the installer learns which classes to put in its archive. */
public final class ClassListRun {
    private static final long MILLIS_FOR_A_PAGE = 1000;

    private ClassListRun() {}

    public static void main(String[] args) throws InterruptedException {
        Path folder = Path.of(args[0]);
        String sheet = folder.resolve("cafe.xlsx").toString();
        for (List<String> command : List.of(
                List.of("convert", "sample-instances/cafe.json", "-o", sheet),
                List.of("solve", sheet, "--json"),
                List.of("schedule", sheet, "--days", "28"))) {
            if (Cli.run(command.toArray(String[]::new), OutputStream.nullOutputStream(), System.err) != 0) {
                throw new IllegalStateException("Failed: " + command);
            }
        }
        Platform.startup(() -> {});
        MainWindow window = CompletableFuture.supplyAsync(
                        () -> {
                            Stage stage = new Stage();
                            MainWindow made =
                                    new MainWindow(stage, folder, new ScriptedPrompts(), () -> {}, Clock.systemUTC());
                            stage.show();
                            return made;
                        },
                        Platform::runLater)
                .join();
        show(() -> window.workspace().document().replace(Sample.CAFE.translated()));
        show(() -> window.workspace().solve());
        for (Page page : Page.values()) {
            show(() -> window.workspace().page().set(page));
        }
        System.exit(0);
    }

    private static void show(Runnable step) throws InterruptedException {
        CompletableFuture.runAsync(step, Platform::runLater).join();
        Thread.sleep(MILLIS_FOR_A_PAGE);
    }
}
