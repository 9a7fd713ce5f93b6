package org.lotwise.purchasing;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Quantities as a person would write them down. */
final class Units {
    private Units() {}

    /** Without the noise of binary arithmetic. */
    static double tidy(double units) {
        return BigDecimal.valueOf(units).setScale(7, RoundingMode.HALF_UP).doubleValue();
    }

    /** Rounded up, or an item that is planned down to exactly its safety stock would be short by the rounding. */
    static double estimate(double units) {
        return BigDecimal.valueOf(tidy(units)).setScale(3, RoundingMode.CEILING).doubleValue();
    }
}
