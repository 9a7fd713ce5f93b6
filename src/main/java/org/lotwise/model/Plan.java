package org.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan by name, which can be priced under any scenario.
 *
 * @param baseCycle T in years; null for the best T for these lines
 */
public record Plan(@Nullable Double baseCycle, List<Line> lines) {
    public Plan {
        Require.positiveIfGiven("The base cycle", baseCycle);
        lines = List.copyOf(lines);
    }

    /** An item, bought from a supplier in every multiplier-th base cycle. */
    public record Line(String item, String supplier, long multiplier) {
        public Line {
            Require.that(multiplier >= 1, "A multiplier", "1 or more", multiplier);
        }
    }
}
