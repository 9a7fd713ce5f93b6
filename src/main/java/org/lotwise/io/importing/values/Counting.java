package org.lotwise.io.importing.values;

import org.lotwise.io.importing.gather.Measures;
import org.lotwise.io.importing.words.Packing;

/**
 * What an amount in a sheet is counted in: so many of a packing.
 *
 * @param doubt when to ask for the size of a container that the sheet does not give
 * @param mayBeUnits whether the amount could as well count single units, so that the user has to say
 */
record Counting(double times, Packing packing, Measures.Asking doubt, boolean mayBeUnits) {
    static final Counting UNITS = of(Packing.NONE);

    static Counting of(Packing packing) {
        return new Counting(1, packing, Measures.Asking.ALWAYS, false);
    }

    Counting times(double factor) {
        return new Counting(times * factor, packing, doubt, mayBeUnits);
    }

    Counting asking(Measures.Asking when) {
        return new Counting(times, packing, when, mayBeUnits);
    }
}
