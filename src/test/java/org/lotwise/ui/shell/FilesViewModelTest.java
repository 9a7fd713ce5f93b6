package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        assertThat(files.save()).isTrue();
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
        assertThat(files.saveAs()).isFalse();

        assertThat(document.unsaved().get()).isTrue();
        assertThat(prompts.heard).singleElement().asString().contains("not saved", "folder does not exist");
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        Files.writeString(file, "a colleague's work");
        assertThat(files.save()).isFalse();
        assertThat(file).hasContent("a colleague's work");

        prompts.overwrite = true;
        assertThat(files.save()).isTrue();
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
        assertThat(files.save()).isFalse();
        assertThat(InstanceJson.open(file).draft()).isEqualTo(before);

        document.undo();
        assertThat(document.draft()).isEqualTo(before);
    }
}
