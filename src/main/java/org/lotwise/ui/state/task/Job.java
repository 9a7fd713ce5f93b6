package org.lotwise.ui.state.task;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.InputException;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.text.Texts;

/** A value that is computed in the background. A new start replaces the run before it. */
public final class Job<T> {
    private final Background background;
    private final ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final StringProperty failure = new SimpleStringProperty("");
    private AtomicBoolean cancelled = new AtomicBoolean();

    public Job(Background background) {
        this.background = background;
    }

    /** Starts the work. The old value stays until the new one arrives, so that a page does not flicker. */
    public void start(Function<SolveMonitor, T> work) {
        start(work, result -> {});
    }

    public void start(Function<SolveMonitor, T> work, Consumer<T> done) {
        start(work, UnaryOperator.identity(), done);
    }

    /** Likewise, with a last word on the UI thread as to what becomes the value. */
    public void startChoosing(Function<SolveMonitor, T> work, UnaryOperator<T> choice) {
        start(work, choice, result -> {});
    }

    private void start(Function<SolveMonitor, T> work, UnaryOperator<T> choice, Consumer<T> done) {
        cancelled.set(true);
        AtomicBoolean mine = new AtomicBoolean();
        cancelled = mine;
        failure.set("");
        running.set(true);
        background.run(
                () -> work.apply(mine::get),
                result -> {
                    if (cancelled == mine) {
                        value.set(Optional.of(choice.apply(result)));
                        running.set(false);
                        done.accept(result);
                    }
                },
                thrown -> {
                    if (cancelled == mine) {
                        value.set(Optional.empty());
                        fail(thrown);
                    }
                });
    }

    /** Asks the work to finish early; what it has by then still arrives. */
    public void stop() {
        cancelled.set(true);
    }

    /** Drops the run and the value. */
    public void clear() {
        stop();
        cancelled = new AtomicBoolean();
        value.set(Optional.empty());
        failure.set("");
        running.set(false);
    }

    /** Whether it has not been started since it was made or cleared. */
    public boolean isBlank() {
        return !running.get() && value.get().isEmpty() && failure.get().isEmpty();
    }

    public Optional<T> value() {
        return value.get();
    }

    public ReadOnlyObjectProperty<Optional<T>> valueProperty() {
        return value;
    }

    /** Something made of the value, or a stand-in while there is none. */
    public <U> ReadOnlyObjectProperty<U> derive(Function<T, U> function, U none) {
        return Watch.derive(() -> value().map(function).orElse(none), value);
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    /** Why the last run gave no value, in the user's words; "" if it gave one. */
    public ReadOnlyStringProperty failure() {
        return failure;
    }

    public void restore(Optional<T> earlier) {
        value.set(earlier);
    }

    /** Whether an exception carries a message for the user, and is no fault of ours. */
    public static boolean isForTheUser(Throwable thrown) {
        return thrown instanceof InputException || thrown instanceof NoPlanException;
    }

    private void fail(Throwable thrown) {
        boolean expected = isForTheUser(thrown);
        failure.set(expected ? String.valueOf(thrown.getMessage()) : Texts.get("app.failed"));
        running.set(false);
        if (!expected) {
            throw new IllegalStateException(thrown);
        }
    }
}
