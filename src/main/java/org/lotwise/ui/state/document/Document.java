package org.lotwise.ui.state.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;

/** The open instance: its draft, its undo history, its file, and its review, which follows each edit in the background. */
public final class Document {
    private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(Draft.EMPTY);
    private final ObjectProperty<ReviewedDraft> reviewed = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<FileStamp>> fileStamp = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty unsaved = new SimpleBooleanProperty();

    private final IntegerProperty openings = new SimpleIntegerProperty();
    private final Job<ReviewedDraft> reviewing;
    private final Function<Field, String> pageName;
    private final List<Consumer<ReviewedDraft>> waiting = new ArrayList<>();
    private History history = new History();
    private @Nullable Draft saved = Draft.EMPTY;
    private @Nullable PendingEdit pending;
    /** Set before the draft changes, so that its listeners already wait for the new review. */
    private boolean reviewDue;

    /** A problem's place begins with the name of its field's page. */
    public Document(Background background, Function<Field, String> pageName) {
        this.pageName = pageName;
        reviewed.set(ReviewedDraft.of(Draft.EMPTY, pageName));
        reviewing = new Job<>(background);
    }

    public Draft draft() {
        return draft.get();
    }

    public ReadOnlyObjectProperty<Draft> draftProperty() {
        return draft;
    }

    /** The latest review, which may be an edit behind. */
    public ReadOnlyObjectProperty<ReviewedDraft> reviewed() {
        return reviewed;
    }

    public ReadOnlyObjectProperty<Optional<FileStamp>> fileStamp() {
        return fileStamp;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    /** The draft that undoing would bring back. */
    public Optional<Draft> beforeUndo() {
        commitPending();
        return history.last().map(History.Step::draft);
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
        return fileStamp
                .get()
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

    /** Changes the draft without a step of the undo history. */
    public void note(Draft changed) {
        if (!changed.equals(draft())) {
            show(changed);
        }
    }

    /** Puts other data in as one step of the undo history. It belongs to no file, so Save cannot overwrite the old one with it. */
    public void replace(Draft other) {
        edit(other, null);
        fileStamp.set(Optional.empty());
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
    public void open(Draft opened, Optional<FileStamp> from, boolean safeToDrop) {
        commitPending();
        history = new History();
        saved = safeToDrop ? opened : null;
        fileStamp.set(from);
        reviewDue = true;
        reviewed.set(ReviewedDraft.NONE);
        waiting.clear();
        show(opened);
        openings.set(openings.get() + 1);
    }

    /** Notes that a draft is in a file. It may have been edited since. */
    public void markSaved(Draft written, FileStamp file) {
        saved = written;
        fileStamp.set(Optional.of(file));
        unsaved.set(!draft().equals(written));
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
    public void whenReviewed(Consumer<ReviewedDraft> action) {
        commitPending();
        if (reviewDue) {
            waiting.add(action);
        } else {
            action.accept(reviewed.get());
        }
    }

    public void takeOver(Document other) {
        other.commitPending();
        history = other.history;
        saved = other.saved;
        fileStamp.set(other.fileStamp.get());
        show(other.draft());
    }

    private Optional<Cell> go(Optional<History.Step> step) {
        step.map(History.Step::draft).ifPresent(earlier -> show(withPresentNumbers(earlier)));
        return step.map(History.Step::where);
    }

    /** Undoing frees no number, since a supplier may have the order already. */
    private Draft withPresentNumbers(Draft earlier) {
        if (numbered(earlier) > numbered(draft())) {
            return earlier;
        }
        return earlier.withSetting(Field.ORDERS_NUMBERED, draft().settings().get(Field.ORDERS_NUMBERED));
    }

    private static double numbered(Draft of) {
        double count = of.settings().number(Field.ORDERS_NUMBERED);
        return count > 0 ? count : 0;
    }

    private void show(Draft shown) {
        reviewDue = true;
        draft.set(shown);
        unsaved.set(!shown.equals(saved));

        if (!reviewing.running().get()) {
            review();
        }
    }

    /** One review at a time, or quick typing in a large instance would pile them up. */
    private void review() {
        Draft latest = draft();
        reviewing.start(monitor -> ReviewedDraft.of(latest, pageName), found -> {
            if (!latest.equals(draft())) {
                review();
                return;
            }
            reviewDue = false;
            reviewed.set(found);
            List<Consumer<ReviewedDraft>> actions = List.copyOf(waiting);
            waiting.clear();
            actions.forEach(action -> action.accept(found));
        });
    }
}
