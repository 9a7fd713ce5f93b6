package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What came with one delivery.
 *
 * @param units for each line of the order, in its order; more than was outstanding is booked too
 * @param restDue when what is still missing will come; empty if it will not
 * @param inLaterCounts whether the counts that were taken since the goods came have included them
 */
public record Receipt(LocalDate arrived, List<Double> units, Optional<LocalDate> restDue, boolean inLaterCounts) {
    public Receipt {
        units = List.copyOf(units);
    }
}
