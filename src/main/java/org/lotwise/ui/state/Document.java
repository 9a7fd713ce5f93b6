package org.lotwise.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** The open instance: its draft, its undo history, its file, and its review, which follows each edit in the background. */
public final class Document {
    private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(Draft.EMPTY);
    private final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.of(Draft.EMPTY));
    private final ObjectProperty<Optional<Origin>> origin = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty unsaved = new SimpleBooleanProperty();

    private final IntegerProperty openings = new SimpleIntegerProperty();
    private final Job<Verdict> reviewing;
    private final List<Consumer<Verdict>> waiting = new ArrayList<>();
    private History history = new History();
    private @Nullable Draft saved = Draft.EMPTY;
    private @Nullable PendingEdit pending;

    Document(Background background) {
        reviewing = new Job<>(background);
    }

    public Draft draft() {
        return draft.get();
    }

    public ReadOnlyObjectProperty<Draft> draftProperty() {
        return draft;
    }

    /** The latest review, which may be an edit behind. */
    public ReadOnlyObjectProperty<Verdict> verdict() {
        return verdict;
    }

    public ReadOnlyObjectProperty<Optional<Origin>> origin() {
        return origin;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    /** Counts up each time another document takes this one's place. */
    public ReadOnlyIntegerProperty openings() {
        return openings;
    }

    /** The file's name, else the instance's, else "Untitled". */
    public String title() {
        String name = draft().settings().get(Field.NAME);
        return origin.get()
                .map(known -> SafeFiles.nameOf(known.file()))
                .orElse(name.isEmpty() ? Texts.get("app.untitled") : name);
    }

    /** Makes a change as one step of the undo history. */
    public void edit(Draft changed, @Nullable Cell where) {
        if (!changed.equals(draft())) {
            history.record(new History.Step(draft(), where));
            show(changed);
        }
    }

    /** Puts other data in as one step of the undo history. It belongs to no file, so Save cannot overwrite the old one with it. */
    public void replace(Draft other) {
        edit(other, null);
        origin.set(Optional.empty());
        openings.set(openings.get() + 1);
    }

    /** Undoes a step, and returns its place if it has one. */
    public Optional<Cell> undo() {
        commitPending();
        return go(history.undo(draft()));
    }

    public Optional<Cell> redo() {
        commitPending();
        return go(history.redo(draft()));
    }

    /** Replaces the document. Work that exists nowhere else, such as what was recovered, is not safe to drop. */
    public void open(Draft opened, Optional<Origin> from, boolean safeToDrop) {
        commitPending();
        history = new History();
        saved = safeToDrop ? opened : null;
        origin.set(from);
        verdict.set(Verdict.NONE);
        show(opened);
        openings.set(openings.get() + 1);
    }

    public void markSaved(Origin file) {
        saved = draft();
        origin.set(Optional.of(file));
        unsaved.set(false);
    }

    /** Names the edit that is being typed; null when it has ended. */
    public void setPending(@Nullable PendingEdit edit) {
        pending = edit;
    }

    public void commitPending() {
        PendingEdit edit = pending;
        pending = null;
        if (edit != null) {
            edit.commit();
        }
    }

    /** All the work that a crash would lose, the text being typed included. */
    public Optional<Draft> workAtRisk() {
        return Optional.of(Optional.ofNullable(pending)
                        .flatMap(PendingEdit::preview)
                        .orElse(draft()))
                .filter(work -> !work.equals(saved));
    }

    /** Commits what is being typed, and calls back once the review has caught up. */
    void whenReviewed(Consumer<Verdict> action) {
        commitPending();
        if (reviewing.running().get()) {
            waiting.add(action);
        } else {
            action.accept(verdict.get());
        }
    }

    void takeOver(Document other) {
        other.commitPending();
        history = other.history;
        saved = other.saved;
        origin.set(other.origin.get());
        show(other.draft());
    }

    private Optional<Cell> go(Optional<History.Step> step) {
        step.ifPresent(taken -> show(taken.draft()));
        return step.map(History.Step::where);
    }

    private void show(Draft shown) {
        draft.set(shown);
        unsaved.set(!shown.equals(saved));

        if (!reviewing.running().get()) {
            review();
        }
    }

    /** One review at a time, or quick typing in a large instance would pile them up. */
    private void review() {
        Draft reviewed = draft();
        reviewing.start(monitor -> Verdict.of(reviewed), found -> {
            if (!reviewed.equals(draft())) {
                review();
                return;
            }
            verdict.set(found);
            List<Consumer<Verdict>> actions = List.copyOf(waiting);
            waiting.clear();
            actions.forEach(action -> action.accept(found));
        });
    }
}
