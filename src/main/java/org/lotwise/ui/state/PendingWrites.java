package org.lotwise.ui.state;

import java.util.ArrayDeque;
import java.util.Queue;

/** Counts the files that are being written, and holds back what must wait for them. For the window's thread only. */
public final class PendingWrites {
    private record Waiting(Runnable action, boolean needsSuccess) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private int count;

    /** Runs the action now or, if files are being written, when the last is done. */
    public void afterAll(Runnable action) {
        waiting.add(new Waiting(action, false));
        runWaiting();
    }

    /** Likewise, but not if one of them fails. */
    public void afterSuccess(Runnable action) {
        waiting.add(new Waiting(action, true));
        runWaiting();
    }

    void begin() {
        count++;
    }

    void end(boolean succeeded) {
        count--;
        waiting.removeIf(next -> next.needsSuccess() && !succeeded);
        runWaiting();
    }

    /** An action may begin a write, and the rest then wait for that. */
    private void runWaiting() {
        while (count == 0 && !waiting.isEmpty()) {
            waiting.remove().action().run();
        }
    }
}
