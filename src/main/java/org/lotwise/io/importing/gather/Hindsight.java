package org.lotwise.io.importing.gather;

import java.util.Map;
import java.util.Set;

/**
 * What a reading learnt too late for the rows that it had read.
 *
 * @param sharedNames the keys of names that several items have
 * @param suppliersCodes whether each supplier has its own codes, so that items go by their names
 * @param measures the measure to count an item in, where that is not the first that it comes with
 */
public record Hindsight(Set<String> sharedNames, boolean suppliersCodes, Map<String, String> measures) {
    public static final Hindsight NONE = new Hindsight(Set.of(), false, Map.of());
}
