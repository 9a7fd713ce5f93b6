package org.lotwise.io.sheet;

import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;

/** What a column of numbers measures, which decides the units that it may be written in. */
enum Dimension {
    UNITS,
    UNITS_A_YEAR,
    MONEY,
    MONEY_A_UNIT,
    MONEY_A_UNIT_AND_YEAR,
    VOLUME,
    VOLUME_A_UNIT,
    RATE,
    DAYS,
    FACTOR;

    static Dimension of(Meaning meaning) {
        Field field = meaning.field();
        if (field == null) {
            return meaning.isPrice() ? MONEY_A_UNIT : UNITS;
        }
        return switch (RangeField.of(field).flatMap(RangeField::nominal).orElse(field)) {
            case FROM -> UNITS;
            case DEMAND -> UNITS_A_YEAR;
            case MAJOR_COST, MINOR_COST, BUDGET -> MONEY;
            case PRICE -> MONEY_A_UNIT;
            case HOLDING_COST -> MONEY_A_UNIT_AND_YEAR;
            case CAPACITY -> VOLUME;
            case VOLUME -> VOLUME_A_UNIT;
            case HOLDING_RATE -> RATE;
            case MAX_CYCLE, LEAD_TIME, CYCLE_STEP -> DAYS;
            default -> FACTOR;
        };
    }

    boolean isMoney() {
        return this == MONEY || this == MONEY_A_UNIT || this == MONEY_A_UNIT_AND_YEAR;
    }

    /** Whether it counts the item's own units. */
    boolean isCount() {
        return this == UNITS || this == UNITS_A_YEAR;
    }

    boolean isVolume() {
        return this == VOLUME || this == VOLUME_A_UNIT;
    }

    /** Whether a unit can be one of this dimension: a price is not "per month", and a demand not in euros. */
    boolean admits(Unit unit) {
        boolean timed = this == UNITS_A_YEAR || this == MONEY_A_UNIT_AND_YEAR || this == RATE || this == DAYS;
        return (timed || unit.period() == null)
                && (isMoney() || unit.currency().isEmpty())
                && (!unit.percent() || this == RATE || this == FACTOR || this == MONEY_A_UNIT_AND_YEAR);
    }
}
