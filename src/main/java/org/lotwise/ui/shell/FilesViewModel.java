package org.lotwise.ui.shell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Upkeep;
import org.lotwise.purchasing.UsualOutlook;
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
    private final Map<Path, Long> lastTurns = new HashMap<>();
    private long savesBegun;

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

    /** A buyer's new file has the usual price on running short, and opens on what the orders still need. */
    void startOrdering() {
        if (mayDropWork()) {
            show(UsualOutlook.priced(Draft.EMPTY), Optional.empty());
        }
    }

    void openSample(Sample sample) {
        if (mayDropWork()) {
            show(Upkeep.movedTo(sample.translated(), workspace.scheduling().today()), Optional.empty());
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

    /** Saves in the background, after any save before it. */
    void save() {
        workspace.pendingSaves().afterAll(() -> target().ifPresent(this::writeInBackground));
    }

    void saveAs() {
        workspace.pendingSaves().afterAll(() -> newTarget().ifPresent(this::writeInBackground));
    }

    private Optional<Path> target() {
        document.commitPending();
        Optional<FileStamp> origin = document.fileStamp().get();
        return origin.isEmpty()
                ? newTarget()
                : origin.filter(known -> !known.changedOnDisk()
                                || prompts.confirmOverwrite(
                                        Texts.get("app.changedOnDisk", SafeFiles.nameOf(known.file()))))
                        .map(FileStamp::file);
    }

    private Optional<Path> newTarget() {
        document.commitPending();
        return prompts.chooseTarget(workspace.exports().fileName(""), JSON);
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
                    case KEEP -> target().map(this::writeNow).orElse(false);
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
            // The user may have typed while the file was being read, and is then asked again before that is dropped.
            if (document.draft().equals(dropped) || mayDropWork()) {
                show(draft, Optional.of(origin));
                workspace.settings().addRecentFile(origin.file());
                Optional.ofNullable(origin.file().toAbsolutePath().getParent()).ifPresent(workspace.prompts()::startIn);
            }
        });
    }

    private void take(Imported imported) {
        if (imported.merged()) {
            Draft before = document.draft();
            workspace.take(imported.draft());
            workspace.page().set(pageOfChange(before, document.draft()));
        } else if (mayDropWork()) {
            workspace.replace(
                    isBuyersNewFile(imported.draft()) ? UsualOutlook.priced(imported.draft()) : imported.draft());
        } else {
            return;
        }
        workspace
                .status()
                .set(Texts.sentences(
                                Texts.get("app.imported"), workspace.status().get())
                        .strip());
    }

    /** A finished file that Lotwise exported has its cost per order, and keeps the rules that it had. */
    private boolean isBuyersNewFile(Draft imported) {
        return !imported.uses(field -> field == Field.MAJOR_COST || field == Field.MAJOR_COST_1)
                && (imported.uses(field -> field == Field.STOCK || field == Field.HISTORY)
                        || UsualOutlook.isPriced(document.draft()));
    }

    private static Page pageOfChange(Draft before, Draft after) {
        if (after.differsIn(before, field -> field.table() == Table.BREAKS)) {
            return Page.DISCOUNTS;
        }
        return after.differsIn(before, field -> field.table() == Table.ORDERS) ? Page.ORDERS : Page.STOCK;
    }

    private void show(Draft draft, Optional<FileStamp> origin) {
        workspace.open(draft, origin, true);
    }

    private void writeInBackground(Path file) {
        Draft draft = document.draft();
        int opened = document.openings().get();
        long turn = ++savesBegun;
        workspace.status().set(Texts.get("app.writing", SafeFiles.nameOf(file)));
        workspace.exports().writeDocument(() -> write(draft, file, turn), stamp -> {
            if (turn == savesBegun && opened == document.openings().get()) {
                saved(draft, stamp);
            }
        });
    }

    /** For work that is about to be dropped, which must wait for the answer. */
    private boolean writeNow(Path file) {
        try {
            saved(document.draft(), write(document.draft(), file, ++savesBegun));
            return true;
        } catch (InputException e) {
            prompts.tell(Texts.get("app.notSaved"), e.faults());
            return false;
        }
    }

    /** A save that was overtaken must not write over the later one. */
    private synchronized FileStamp write(Draft draft, Path file, long turn) {
        if (lastTurns.getOrDefault(file, 0L) < turn) {
            InstanceJson.save(draft, file);
            lastTurns.put(file, turn);
        }
        return FileStamp.of(file);
    }

    private void saved(Draft draft, FileStamp origin) {
        document.markSaved(draft, origin);
        workspace.settings().addRecentFile(origin.file());
        workspace.status().set(Texts.get("app.saved", origin.file()));
    }
}
