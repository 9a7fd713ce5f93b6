package org.lotwise.ui.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** An analysis that the user starts: its job, and whether what it was computed from has changed since. */
public final class Study<T> {
    private final Job<T> job;
    private final ObjectProperty<Object> startedFrom = new SimpleObjectProperty<>(List.of());

    Study(Job<T> job) {
        this.job = job;
    }

    public Job<T> job() {
        return job;
    }

    /** Drops the old result and starts the work. The inputs are any value that is equal for as long as the result holds. */
    public void start(Object inputs, Function<SolveMonitor, T> work) {
        job.clear();
        startedFrom.set(inputs);
        job.start(work);
    }

    /** Whether work on these inputs is under way or has ended, with a result or without. */
    boolean wasStartedFrom(Object inputs) {
        return startedFrom.get().equals(inputs) && !job.isBlank();
    }

    /** Whether there is a result, and the present inputs differ from those that it was started from. */
    public ReadOnlyObjectProperty<Boolean> outOfDate(Supplier<Object> inputs, ObservableValue<?>... sources) {
        return Watch.derive(
                () -> job.value().isPresent() && !startedFrom.get().equals(inputs.get()),
                Stream.concat(Stream.of(job.valueProperty()), Arrays.stream(sources))
                        .toArray(ObservableValue<?>[]::new));
    }

    /** The same result in another job. */
    Study<T> movedTo(Job<T> other) {
        Study<T> next = new Study<>(other);
        next.startedFrom.set(startedFrom.get());
        other.restore(job.value());
        return next;
    }
}
