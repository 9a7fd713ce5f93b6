package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.importing.Imported;
import org.lotwise.ui.state.Prompts;
import org.lotwise.ui.state.Workspace;

class FilesViewModelTest extends ViewModelTestBase {
    private FilesViewModel files;
    private Path file;

    @BeforeEach
    void editASavedInstance() {
        files = new FilesViewModel(
                workspace,
                sheets -> Optional.of(new Imported(Sample.PAPER.load().draft(), false)));
        file = folder.resolve("case.json");
        InstanceJson.save(Sample.CLASSROOM.load().draft(), file);
        files.open(List.of(file));
        document.edit(document.draft().withSetting(Field.MAJOR_COST, "sixty"), null);
    }

    @Test
    void unfinishedWorkIsSavedAndOpenedAsItWasTyped() {
        Draft typed = document.draft();
        files.save();
        assertThat(document.unsaved().get()).isFalse();
        files.startNew();
        files.open(files.recentFiles());

        assertThat(document.draft()).isEqualTo(typed);
        assertThat(prompts.heard).isEmpty();
    }

    @Test
    void nothingReplacesUnsavedWorkWithoutAsking() {
        Draft typed = document.draft();
        files.startNew();
        files.openSample(Sample.PAPER);
        files.open(List.of(file));
        files.open(List.of(folder.resolve("list.csv")));

        assertThat(document.draft()).isEqualTo(typed);
        assertThat(prompts.heard).hasSize(4).containsOnly("save case.json?");
    }

    @Test
    void aSaveThatFailsLeavesTheWorkUnsavedAndStopsWhatAskedForIt() {
        prompts.target = folder.resolve("no-such-folder/case.json");
        files.saveAs();
        prompts.heard.clear();
        prompts.answer = Prompts.Answer.KEEP;
        document.replace(document.draft());
        files.startNew();

        assertThat(document.unsaved().get()).isTrue();
        assertThat(prompts.heard).last().asString().contains("not saved", "folder does not exist");
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        Files.writeString(file, "a colleague's work");
        files.save();
        assertThat(file).hasContent("a colleague's work");

        prompts.overwrite = true;
        files.save();
        assertThat(document.unsaved().get()).isFalse();
        assertThat(InstanceJson.open(file).draft()).isEqualTo(document.draft());
    }

    @Test
    void aFileThatCannotBeOpenedChangesNothing() throws IOException {
        Draft typed = document.draft();
        prompts.answer = Prompts.Answer.DISCARD;
        files.open(List.of(Files.writeString(folder.resolve("cut.json"), "{\"items\": [")));

        assertThat(document.draft()).isEqualTo(typed);
        assertThat(prompts.heard.get(1)).contains("cut.json", "cut short");
    }

    @Test
    void anImportIsOneUndoStepAndIsNeverSavedOverTheOldFile() {
        files.save();
        Draft before = document.draft();
        files.open(List.of(folder.resolve("list.csv")));
        files.save();
        assertThat(InstanceJson.open(file).draft()).isEqualTo(before);

        document.undo();
        assertThat(document.draft()).isEqualTo(before);
    }

    @Test
    void aSaveDoesNotWaitForAnExportButQuittingDoes() {
        List<Runnable> waiting = new ArrayList<>();
        Workspace slow = slowWorkspace(waiting);
        slow.exports().write(() -> "a long report", report -> {});
        Runnable report = waiting.remove(waiting.size() - 1);
        waiting.clear();
        prompts.target = folder.resolve("quick.json");
        List<String> done = new ArrayList<>();

        new FilesViewModel(slow, sheets -> Optional.empty()).save();
        slow.pendingWrites().afterSuccess(() -> done.add("quit"));
        waiting.get(0).run();

        assertThat(prompts.target).exists();
        assertThat(done).isEmpty();
        report.run();
        assertThat(done).containsExactly("quit");
    }

    @Test
    void whatIsTypedDuringASaveStaysUnsavedAndQuittingWaitsForTheFile() {
        List<Runnable> waiting = new ArrayList<>();
        Workspace slow = slowWorkspace(waiting);
        slow.document().edit(document.draft(), null);
        waiting.clear();
        prompts.target = folder.resolve("slow.json");
        List<Boolean> written = new ArrayList<>();

        new FilesViewModel(slow, sheets -> Optional.empty()).save();
        slow.document().edit(document.draft().withSetting(Field.MAJOR_COST, "7"), null);
        slow.pendingWrites().afterAll(() -> written.add(Files.exists(prompts.target)));
        waiting.get(0).run();

        assertThat(written).containsExactly(true);
        assertThat(InstanceJson.open(prompts.target).draft()).isEqualTo(document.draft());
        assertThat(slow.document().unsaved().get()).isTrue();
    }
}
