package org.lotwise.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;
import org.lotwise.ui.importing.Imported;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Prompts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.FileStamp;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** New, open, save and export, without ever dropping work unasked. */
final class FilesViewModel {
    private static final List<String> SHEETS = List.of("xlsx", "csv", "tsv", "txt");
    private static final List<String> JSON = List.of("json");

    private final Workspace workspace;
    private final Document document;
    private final Prompts prompts;
    private final Function<List<Path>, Optional<Imported>> importer;
    private final Job<Draft> opening;

    /** The importer shows the user what spreadsheets hold, and returns what the user makes of them. */
    FilesViewModel(Workspace workspace, Function<List<Path>, Optional<Imported>> importer) {
        this.workspace = workspace;
        this.importer = importer;
        document = workspace.document();
        prompts = workspace.prompts();
        opening = workspace.newJob();
        Watch.changes(
                () -> {
                    if (!opening.failure().get().isEmpty()) {
                        workspace.status().set("");
                        prompts.tell(
                                Texts.get("app.notOpened"),
                                opening.failure().get().lines().toList());
                    }
                },
                opening.failure());
    }

    List<Path> recentFiles() {
        return workspace.settings().recentFiles();
    }

    void startNew() {
        if (mayDropWork()) {
            show(Draft.EMPTY, Optional.empty());
            workspace.reveal(new Cell(Field.MAJOR_COST, 0));
        }
    }

    void openSample(Sample sample) {
        if (mayDropWork()) {
            show(sample.translated(), Optional.empty());
        }
    }

    void chooseAndOpen() {
        open(prompts.chooseFiles(
                Texts.get("app.start.open"),
                Stream.concat(JSON.stream(), SHEETS.stream()).toList(),
                false));
    }

    void chooseImport() {
        open(prompts.chooseFiles(Texts.get("app.start.import"), SHEETS, true));
    }

    /** Opens an instance file, or imports spreadsheets. */
    void open(List<Path> files) {
        document.commitPending();
        if (files.size() == 1 && InstanceFiles.isJson(files.get(0))) {
            if (mayDropWork()) {
                read(files.get(0));
            }
        } else if (!files.isEmpty()) {
            importer.apply(files).ifPresent(this::take);
        }
    }

    /** Saves, and says whether the work is now in a file. */
    boolean save() {
        document.commitPending();
        Optional<FileStamp> origin = document.fileStamp().get();
        if (origin.isEmpty()) {
            return saveAs();
        }
        Path file = origin.get().file();
        return (!origin.get().changedOnDisk()
                        || prompts.confirmOverwrite(Texts.get("app.changedOnDisk", SafeFiles.nameOf(file))))
                && write(file);
    }

    boolean saveAs() {
        document.commitPending();
        return prompts.chooseTarget(workspace.exports().fileName(""), JSON)
                .map(this::write)
                .orElse(false);
    }

    void exportSheets() {
        document.commitPending();
        Draft draft = document.draft();
        workspace.exports().saveWithNotes("", List.of("xlsx", "csv", "tsv"), file -> InstanceFiles.save(draft, file));
    }

    void exportTemplate() {
        workspace
                .exports()
                .saveWithNotes(
                        Texts.get("app.template"), List.of("xlsx"), file -> InstanceFiles.save(Draft.EMPTY, file));
    }

    /** Whether the open work may go: it is saved, or the user says so. */
    boolean mayDropWork() {
        document.commitPending();
        return !document.unsaved().get()
                || switch (prompts.askToSave(document.title())) {
                    case KEEP -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private void read(Path file) {
        FileStamp origin = FileStamp.of(file);
        Draft dropped = document.draft();
        workspace.status().set(Texts.get("app.reading", SafeFiles.nameOf(file)));
        opening.start(monitor -> InstanceJson.open(file).draft(), draft -> {
            workspace.status().set("");
            document.commitPending();
            // What was typed while the file was being read has not been asked about.
            if (document.draft().equals(dropped) || mayDropWork()) {
                show(draft, Optional.of(origin));
                workspace.settings().addRecentFile(origin.file());
            }
        });
    }

    private void take(Imported imported) {
        if (imported.merged()) {
            document.edit(imported.draft(), null);
        } else if (mayDropWork()) {
            document.replace(imported.draft());
        } else {
            return;
        }
        workspace.page().set(imported.merged() ? Page.DISCOUNTS : Page.ITEMS);
        workspace.status().set(Texts.get("app.imported"));
    }

    private void show(Draft draft, Optional<FileStamp> origin) {
        document.open(draft, origin, true);
        workspace.page().set(Page.ITEMS);
    }

    private boolean write(Path file) {
        try {
            InstanceJson.save(document.draft(), file);
        } catch (InputException e) {
            prompts.tell(Texts.get("app.notSaved"), e.faults());
            return false;
        }
        FileStamp origin = FileStamp.of(file);
        document.markSaved(origin);
        workspace.settings().addRecentFile(origin.file());
        workspace.status().set(Texts.get("app.saved", origin.file()));
        return true;
    }
}
