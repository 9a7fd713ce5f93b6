package org.lotwise.model.draft;

import org.lotwise.api.Internal;

/** What a column of numbers measures, which decides the units that it may be written in. */
@Internal
public enum Dimension {
    UNITS,
    UNITS_A_YEAR,
    MONEY,
    MONEY_A_UNIT,
    MONEY_A_UNIT_AND_YEAR,
    VOLUME,
    VOLUME_A_UNIT,
    RATE,
    DAYS,
    /** A pure number, or no number at all. */
    FACTOR;

    public boolean isMoney() {
        return this == MONEY || this == MONEY_A_UNIT || this == MONEY_A_UNIT_AND_YEAR;
    }

    /** Whether it counts the item's own units. */
    public boolean isCount() {
        return this == UNITS || this == UNITS_A_YEAR;
    }

    public boolean isVolume() {
        return this == VOLUME || this == VOLUME_A_UNIT;
    }
}
