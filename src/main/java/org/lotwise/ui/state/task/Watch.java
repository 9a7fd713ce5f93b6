package org.lotwise.ui.state.task;

import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Listens to several observables at once. */
public final class Watch {
    private Watch() {}

    /** Runs the action now, and after each change of any of the values. */
    public static void now(Runnable action, ObservableValue<?>... values) {
        changes(action, values);
        action.run();
    }

    /** A value that is computed again after each change. Unlike a binding, it lives as long as its inputs do. */
    public static <T> ReadOnlyObjectProperty<T> derive(Supplier<T> value, ObservableValue<?>... inputs) {
        ObjectProperty<T> derived = new SimpleObjectProperty<>();
        now(() -> derived.set(value.get()), inputs);
        return derived;
    }

    /** Runs the action after each change of any of the values. */
    public static void changes(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((changed, before, after) -> action.run());
        }
    }
}
