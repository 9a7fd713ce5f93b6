package org.lotwise.ui.shell;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.SafeFiles;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Dialogs;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Prompts;

/** Asks with dialogs. */
final class DialogPrompts implements Prompts {
    private static final int MOST_PARAGRAPHS = 12;

    private final Stage stage;
    private @Nullable File lastFolder;

    DialogPrompts(Stage stage) {
        this.stage = stage;
    }

    @Override
    public Answer askToSave(String title) {
        return ask(
                Texts.get("app.unsaved", title),
                Texts.get("app.unsaved.hint"),
                "app.menu.save",
                "app.dontSave",
                "app.cancel");
    }

    @Override
    public Answer offerRecovery(String description) {
        return ask(Texts.get("app.recoveryTitle"), description, "app.recover", "app.discard", "app.later");
    }

    @Override
    public boolean confirmOverwrite(String question) {
        return confirm(Texts.get("app.replaceTitle"), question, Texts.get("app.replace"));
    }

    @Override
    public boolean confirmOutOfDate() {
        return confirm(Texts.get("week.staleTitle"), Texts.get("week.stale"), Texts.get("week.saveAnyway"));
    }

    @Override
    public boolean confirm(String heading, String question, String action) {
        ButtonType goAhead = new ButtonType(action, ButtonBar.ButtonData.OTHER);
        return show(heading, Controls.paragraph(question), goAhead, Dialogs.cancel("app.cancel"))
                .equals(Optional.of(goAhead));
    }

    /** JavaFX gives the system's services only to an Application, and the window is started without one. */
    @Override
    public void openLink(URI link) {
        new Application() {
            @Override
            public void start(Stage unused) {}
        }.getHostServices().showDocument(link.toString());
    }

    @Override
    public List<Path> chooseFiles(String title, List<String> extensions, boolean several) {
        FileChooser chooser = chooser(title);
        List<String> patterns = extensions.stream()
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns));
        List<File> files = several
                ? Objects.requireNonNullElse(chooser.showOpenMultipleDialog(stage), List.of())
                : Stream.ofNullable(chooser.showOpenDialog(stage)).toList();
        files.forEach(file -> lastFolder = file.getParentFile());
        return files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> chooseTarget(String suggestedName, List<String> extensions) {
        FileChooser chooser = chooser(Texts.get("app.menu.save"));
        chooser.setInitialFileName(suggestedName + "." + extensions.get(0));
        extensions.forEach(extension ->
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(extension, "*." + extension)));
        File chosen = chooser.showSaveDialog(stage);
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = chosen.getParentFile();
        if (extensions.contains(SafeFiles.extensionOf(chosen.toPath()))) {
            return Optional.of(chosen.toPath());
        }
        // GTK adds no extension, and so has not asked about the file that has one.
        FileChooser.ExtensionFilter filter = chooser.getSelectedExtensionFilter();
        Path completed = Path.of(chosen + "." + (filter == null ? extensions.get(0) : filter.getDescription()));
        return Optional.of(completed)
                .filter(file ->
                        !Files.exists(file) || confirmOverwrite(Texts.get("app.exists", SafeFiles.nameOf(file))));
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        Optional<File> chosen = Optional.ofNullable(chooser.showDialog(stage));
        chosen.ifPresent(folder -> lastFolder = folder);
        return chosen.map(File::toPath);
    }

    @Override
    public void startIn(Path folder) {
        lastFolder = folder.toFile();
    }

    @Override
    public void tell(String heading, List<String> sentences) {
        Region content =
                Layouts.column(sentences.stream().map(Controls::paragraph).toArray(Node[]::new));
        if (sentences.size() > MOST_PARAGRAPHS) {
            TextArea all = new TextArea(String.join("\n", sentences));
            all.setEditable(false);
            all.setWrapText(true);
            content = all;
        }
        // Not waited for, because this may be called during layout, where waiting is not allowed.
        dialog(heading, content, Dialogs.confirm("app.close")).show();
    }

    private Answer ask(String heading, String text, String keepKey, String discardKey, String cancelKey) {
        ButtonType keep = new ButtonType(Texts.get(keepKey), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(Texts.get(discardKey), ButtonBar.ButtonData.NO);
        return show(heading, Controls.paragraph(text), keep, discard, Dialogs.cancel(cancelKey))
                .map(button ->
                        button.equals(keep) ? Answer.KEEP : button.equals(discard) ? Answer.DISCARD : Answer.CANCEL)
                .orElse(Answer.CANCEL);
    }

    private Optional<ButtonType> show(String heading, Node content, ButtonType... buttons) {
        return dialog(heading, content, buttons).showAndWait();
    }

    private Dialog<ButtonType> dialog(String heading, Node content, ButtonType... buttons) {
        return Dialogs.create(
                stage,
                "Lotwise",
                Controls.styled(
                        Layouts.column(Controls.paragraph(heading, "heading"), Layouts.growing(content)), "question"),
                buttons);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        return chooser;
    }

    private @Nullable File startingFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }
}
