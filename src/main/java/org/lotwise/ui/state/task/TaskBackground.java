package org.lotwise.ui.state.task;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.concurrent.Task;

/** Runs each piece of work as a JavaFX {@link Task}, on threads that do not keep the application alive. */
public final class TaskBackground implements Background {
    private final Executor threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "lotwise-background");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.get();
            }
        };
        task.setOnSucceeded(event -> done.accept(task.getValue()));
        task.setOnFailed(event -> failed.accept(task.getException()));
        threads.execute(task);
    }

    @Override
    public void post(Runnable action) {
        Platform.runLater(action);
    }
}
