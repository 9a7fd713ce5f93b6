package org.lotwise.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.ui.ScriptedPrompts;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Prompts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.FileStamp;
import org.lotwise.ui.state.document.PendingEdit;
import org.lotwise.ui.state.settings.Settings;

class AutosaveTest extends ViewModelTestBase {
    /** A copy of the application that is in the middle of an edit, in a process of its own. */
    public static final class Typist {
        public static void main(String[] args) throws IOException {
            Path folder = Path.of(args[0]);
            Workspace typing = new Workspace(ON_THE_SPOT, new ScriptedPrompts(), new Settings(folder), CLOCK);
            typing.document()
                    .open(
                            Sample.CLASSROOM.load().draft(),
                            Optional.of(FileStamp.of(folder.resolve("case.json"))),
                            true);
            typing.document().setPending(new PendingEdit() {
                @Override
                public void commit() {}

                @Override
                public Optional<Draft> preview() {
                    return Optional.of(typing.document().draft().withSetting(Field.CAPACITY, "12"));
                }
            });
            Autosave autosave = new Autosave(folder, ON_THE_SPOT);
            autosave.keep(typing);
            System.out.println("kept");
            System.exit(System.in.read());
            autosave.close();
        }
    }

    @Test
    void aRunningCopyIsLeftAloneAndAKilledOneIsRecoveredWithTheTextBeingTyped() throws Exception {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Typist.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Autosave autosave = new Autosave(folder, ON_THE_SPOT);
        prompts.answer = Prompts.Answer.KEEP;
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("kept");
            autosave.offerRecovery(workspace);
            assertThat(prompts.heard).isEmpty();
        } finally {
            other.destroyForcibly().waitFor();
        }

        autosave.offerRecovery(workspace);

        assertThat(column(Field.CAPACITY)).containsExactly("12");
        assertThat(document.title()).isEqualTo("case.json");
        assertThat(document.unsaved().get()).isTrue();
        assertThat(copies()).hasSize(1);
        autosave.close();
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void theCopyGoesWhenNothingIsAtRisk() throws IOException {
        Autosave autosave = new Autosave(folder, ON_THE_SPOT);
        document.edit(Draft.EMPTY.withSetting(Field.NAME, "Mine"), null);
        autosave.keep(workspace);
        assertThat(copies()).hasSize(1);

        document.undo();
        autosave.keep(workspace);
        assertThat(copies()).isEmpty();
        autosave.close();
    }

    @Test
    void workLeftByTheFirstReleaseWaitsUntilItIsRecovered() throws IOException {
        Files.copy(
                Path.of("src/test/resources/frozen/user-folder-1/recovery/left.json"),
                Files.createDirectory(folder.resolve("recovery")).resolve("left.json"));
        Autosave autosave = new Autosave(folder, ON_THE_SPOT);
        autosave.offerRecovery(workspace);
        assertThat(document.draft()).isEqualTo(Draft.EMPTY);

        prompts.answer = Prompts.Answer.KEEP;
        autosave.offerRecovery(workspace);
        assertThat(column(Field.MAJOR_COST)).containsExactly("4o");
        autosave.close();
    }

    @Test
    void aDamagedCopyIsSetAsideAndReplacesNothing() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("recovery")).resolve("left.json"), "{\"items\": [{\"na");
        open(Sample.PAPER);
        prompts.answer = Prompts.Answer.KEEP;

        new Autosave(folder, ON_THE_SPOT).offerRecovery(workspace);

        assertThat(column(Field.ITEM_NAME)).hasSize(10);
        assertThat(workspace.status().get()).contains("left.damaged");
        assertThat(folder.resolve("recovery/left.damaged")).exists();
    }

    private List<Path> copies() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("recovery"))) {
            return files.filter(file -> file.toString().endsWith(".json")).toList();
        }
    }
}
