package org.lotwise.model;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks that the records make of a program's arguments. Users' input gets fuller messages from a draft's review. */
final class Require {
    private Require() {}

    static void notNegative(String what, double value) {
        that(value >= 0 && Double.isFinite(value), what, "a finite number, 0 or more", value);
    }

    static void positiveIfGiven(String what, @Nullable Double value) {
        if (value != null) {
            that(value > 0 && Double.isFinite(value), what, "a finite number above 0", value);
        }
    }

    static void that(boolean holds, String what, String rule, Object value) {
        if (!holds) {
            throw new IllegalArgumentException(what + " must be " + rule + ", not " + value);
        }
    }

    static <T, K> Set<K> distinct(String what, List<T> values, Function<T, K> key) {
        Set<K> keys = new HashSet<>();
        for (T value : values) {
            K its = key.apply(value);
            if (!keys.add(its)) {
                throw new IllegalArgumentException(what + " " + its + " is given twice");
            }
        }
        return keys;
    }

    static Set<DayOfWeek> weekdays(Set<DayOfWeek> days) {
        that(!days.isEmpty(), "The delivery days", "one or more", "none");
        return Collections.unmodifiableSet(EnumSet.copyOf(days));
    }
}
