package org.lotwise.ui.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Prompts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.FileStamp;
import org.lotwise.ui.state.task.Background;

/** Keeps a copy of unsaved work in the user's folder, and offers such copies after a crash. */
final class Autosave {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final RecoveryStore store;
    private final Background background;
    private Optional<Draft> kept = Optional.empty();
    private boolean writing;
    private boolean complained;

    Autosave(Path userFolder, Background background) {
        store = new RecoveryStore(userFolder);
        this.background = background;
    }

    /** Brings the copy up to date in the background, if it is behind. */
    void keep(Workspace workspace) {
        Optional<Draft> work = workspace.document().workAtRisk();
        Optional<FileStamp> fileStamp = workspace.document().fileStamp().get();
        if (writing || work.equals(kept)) {
            return;
        }
        writing = true;
        background.run(
                () -> write(work, fileStamp),
                written -> {
                    writing = false;
                    kept = written;
                },
                thrown -> {
                    writing = false;
                    if (!complained) {
                        complained = true;
                        workspace.status().set(Texts.get("app.autosaveFailed", String.valueOf(thrown.getMessage())));
                    }
                });
    }

    /** Asks about each leftover until one is recovered; the others then wait for the next start. */
    void offerRecovery(Workspace workspace) {
        store.visitLeftovers(
                leftover -> !workspace.document().unsaved().get() && offer(workspace, leftover),
                damaged -> workspace.status().set(Texts.get("app.recoveryDamaged", damaged)));
    }

    /** Removes the copy, once the user has saved or dropped the work. */
    void close() {
        store.close();
    }

    private boolean offer(Workspace workspace, RecoveryStore.Leftover leftover) {
        String name = leftover.fileStamp()
                .map(fileStamp -> SafeFiles.nameOf(fileStamp.file()))
                .orElse(leftover.draft().settings().get(Field.NAME));
        Prompts.Answer answer = workspace
                .prompts()
                .offerRecovery(Texts.get(
                        "app.recoveryFound",
                        name.isEmpty() ? Texts.get("app.untitled") : name,
                        WHEN.format(leftover.saved().atZone(ZoneId.systemDefault())),
                        leftover.draft().rows(Table.ITEMS).size()));
        if (answer != Prompts.Answer.KEEP) {
            return answer == Prompts.Answer.DISCARD;
        }
        workspace.open(leftover.draft(), leftover.fileStamp(), false);
        try {
            // The crashed run's copy is deleted only after this run has written one.
            kept = write(Optional.of(leftover.draft()), leftover.fileStamp());
            return true;
        } catch (UncheckedIOException | InputException e) {
            return false;
        }
    }

    private Optional<Draft> write(Optional<Draft> work, Optional<FileStamp> fileStamp) {
        try {
            if (work.isPresent()) {
                store.write(work.get(), fileStamp);
            } else {
                store.erase();
            }
            return work;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
