package org.lotwise.ui.state.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;

/** Undo and redo. Drafts are immutable and share what did not change, so a step is just the draft before it. */
final class History {
    private static final int MOST_STEPS = 500;

    /** A draft to go back to, and where the change was made if it had a place. */
    record Step(Draft draft, @Nullable Cell where) {}

    private final Deque<Step> undo = new ArrayDeque<>();
    private final Deque<Step> redo = new ArrayDeque<>();

    void record(Step before) {
        undo.push(before);
        redo.clear();
        if (undo.size() > MOST_STEPS) {
            undo.removeLast();
        }
    }

    boolean canUndo() {
        return !undo.isEmpty();
    }

    Optional<Step> last() {
        return Optional.ofNullable(undo.peek());
    }

    boolean canRedo() {
        return !redo.isEmpty();
    }

    Optional<Step> undo(Draft current) {
        return move(undo, redo, current);
    }

    Optional<Step> redo(Draft current) {
        return move(redo, undo, current);
    }

    private static Optional<Step> move(Deque<Step> from, Deque<Step> to, Draft current) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> to.push(new Step(current, taken.where())));
        return step;
    }
}
