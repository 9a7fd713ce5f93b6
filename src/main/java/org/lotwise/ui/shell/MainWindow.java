package org.lotwise.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.FocusKeeper;
import org.lotwise.ui.control.ImportRequest;
import org.lotwise.ui.grid.PasteEvent;
import org.lotwise.ui.importing.ImportView;
import org.lotwise.ui.state.Prompts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.settings.UserFolder;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.TaskBackground;
import org.lotwise.ui.state.task.Watch;

/** The window. It builds its views again, around the same work, when the language changes. */
public final class MainWindow {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 600;
    private static final double AUTOSAVE_SECONDS = 2;

    private final Stage stage;
    private final Settings settings;
    private final Autosave autosave;
    private final Runnable closed;
    private final Scene scene = new Scene(new Region(), Placement.WIDTH, Placement.HEIGHT);
    private final Timeline autosaving;
    private Workspace workspace;
    private FilesViewModel files;

    /**
     * Fills a stage, without showing it.
     *
     * @param folder where settings and autosaved work are kept
     */
    public MainWindow(Stage stage, Path folder, Prompts prompts, Runnable closed, Clock clock) {
        this.stage = stage;
        this.closed = closed;
        settings = new Settings(folder);
        Texts.setLanguage(settings.language().get());
        Background background = new TaskBackground();
        workspace = new Workspace(background, prompts, settings, clock);
        autosave = new Autosave(folder, background);
        Looks.follow(settings, scene);
        FocusKeeper.follow(scene);
        files = build();
        Watch.changes(
                () -> {
                    Texts.setLanguage(settings.language().get());
                    workspace = workspace.successor();
                    files = build();
                },
                settings.language());
        stage.setScene(scene);
        stage.getIcons().setAll(Looks.icons());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        acceptDrops();
        scene.addEventHandler(ImportRequest.ANY, event -> files.chooseImport());
        // A dialog inside the key's event would leave the key pressed.
        scene.addEventHandler(
                PasteEvent.UNCLEAR, event -> Platform.runLater(() -> ImportView.show(stage, workspace, event.table())));
        autosaving = new Timeline(new KeyFrame(javafx.util.Duration.seconds(AUTOSAVE_SECONDS), event -> {
            workspace.scheduling().noticeDay();
            autosave.keep(workspace);
        }));
        autosaving.setCycleCount(Animation.INDEFINITE);
        autosaving.play();
    }

    /** Shows the application's window where it last was, offers what a crash left behind, and opens the files. */
    public static void open(List<Path> given, Runnable closed) {
        Stage stage = new Stage();
        Path folder = UserFolder.locate();
        Prompts prompts = new DialogPrompts(stage);
        MainWindow window = new MainWindow(stage, folder, prompts, closed, Clock.system(ZoneId.systemDefault()));
        Thread.setDefaultUncaughtExceptionHandler(
                new CrashHandler(folder, prompts, () -> window.autosave.keep(window.workspace)));
        Rectangle2D bounds = Placement.on(
                Screen.getScreens().stream().map(Screen::getVisualBounds).toList(), window.settings.windowBounds());
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMinWidth(Math.min(LEAST_WIDTH, bounds.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, bounds.getHeight()));
        stage.show();
        Platform.runLater(() -> {
            window.autosave.offerRecovery(window.workspace);
            window.files.open(given);
            if (Controls.onMac()) {
                OpenFileEvents.follow(sent -> {
                    // macOS also sends the command line's files as this event; they are open already.
                    if (!sent.equals(given)) {
                        window.files.open(sent);
                    }
                });
            }
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Closes without asking. */
    public void close() {
        autosaving.stop();
        autosave.close();
        workspace.solving().stop();
        workspace.scheduling().run().clear();
        stage.hide();
        closed.run();
    }

    /** An export that is under way is finished first, and if it fails the window stays. */
    private void quit() {
        workspace.pendingWrites().afterSuccess(this::quitNow);
    }

    private void quitNow() {
        if (files.mayDropWork()) {
            settings.setWindowBounds(new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
            close();
        }
    }

    private FilesViewModel build() {
        Workspace shown = workspace;
        FilesViewModel viewModel = new FilesViewModel(shown, sheets -> ImportView.show(stage, shown, sheets));
        scene.getAccelerators().clear();
        scene.setRoot(ShellView.of(shown, viewModel, scene, this::quit));
        Document document = shown.document();
        Watch.now(
                () -> stage.setTitle(document.title() + (document.unsaved().get() ? " *" : "") + " – Lotwise"),
                document.draftProperty(),
                document.fileStamp(),
                document.unsaved());
        return viewModel;
    }

    private void acceptDrops() {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            // A dialog inside the drop would hold up the program that the files came from.
            Platform.runLater(() -> files.open(dropped));
        });
    }
}
