package org.lotwise.model;

import java.time.LocalDate;
import org.lotwise.api.Internal;

/**
 * A line that the buyer has been shown.
 *
 * @param date of its delivery
 */
@Internal
public record SuggestedLine(String item, String supplier, LocalDate date, double packs) {}
