package org.lotwise.ui.state.task;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs work off the UI thread. Tests put in one that runs everything on the spot. */
public interface Background {
    /** Runs the work, and hands its result or its exception to the UI thread. */
    <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed);

    /** Runs something on the UI thread. May be called from any thread. */
    void post(Runnable action);
}
